import type { Driver } from '../driver/create-driver'
import { borrowAttribute } from '../util/borrow'
import { listen } from '../util/events'
import { is } from '../util/tree'
import { all, follow } from '../util/undo'
import type { Native } from './native'
import { shareTopLayer } from './top-layer'

export const isShowing = (popover: HTMLElement) => is(popover, ':popover-open')

/** Ties a `[popover]` to a drawer: `popovertarget`, `showPopover()` and `hidePopover()` drive it, and follow it. */
export function bindPopover(driver: Driver, popover: HTMLElement): Native {
  const { instance } = driver
  /** Whether the browser is in the middle of a toggle, whoever began it. */
  let toggling = false
  let layer: ReturnType<typeof shareTopLayer> | undefined

  const followPresence = follow(() => {
    layer = shareTopLayer(popover, instance.parts.overlay)
    return all(layer.undo, () => (layer = undefined))
  })

  function duringToggle(task: () => void) {
    toggling = true
    try {
      task()
    } finally {
      toggling = false
    }
  }

  function reflect() {
    const { open, present } = driver.state
    followPresence(present)
    if (open === isShowing(popover) || !popover.isConnected) return
    if (open) layer?.raise()
    else layer?.lower()
    if (!toggling) duringToggle(() => (open ? popover.showPopover() : popover.hidePopover()))
  }

  function onBeforeToggle(event: ToggleEvent & { source?: Element | null }) {
    if (toggling || event.defaultPrevented) return
    const opening = event.newState === 'open'
    const trigger = (event.source ?? undefined) as HTMLElement | undefined
    const reason = trigger ? 'trigger' : 'api'
    const ask = () => (opening ? driver.open(reason) : driver.close(undefined, reason))
    duringToggle(() => instance.act(ask, { event, trigger }))
    if (opening && !instance.core.state.open) event.preventDefault()
  }

  return {
    reflect,
    stop: all(
      followPresence,
      // Light dismiss would close it at once, and whatever `closeOnOutsideClick` says.
      borrowAttribute(popover, 'popover', 'manual'),
      () => isShowing(popover) && popover.hidePopover(),
      listen(popover, 'beforetoggle', onBeforeToggle),
      // Hiding cannot be prevented, so a refusal shows it again once the browser has finished.
      listen(popover, 'toggle', reflect),
    ),
  }
}
