import type { Driver } from '../engine/driver'
import { borrowAttribute } from '../platform/borrow'
import { later, listen, pathOf } from '../platform/events'
import { is, viewOf } from '../platform/tree'
import { all, follow, nothing } from '../platform/undo'
import { override, type Native } from './native'
import { shareTopLayer } from './top-layer'

export const isShowing = (popover: HTMLElement) => is(popover, ':popover-open')

type Invoker = HTMLButtonElement & { commandForElement?: Element | null; command?: string }

/** Whether a click on an element would show a popover. A button that submits or resets its form does only that. */
function shows(element: HTMLElement, popover: HTMLElement) {
  const button = element as Invoker
  const asks = button.commandForElement
    ? button.commandForElement === popover && /^(show|toggle)-popover$/.test(button.command!)
    : button.popoverTargetElement === popover && button.popoverTargetAction !== 'hide'
  return asks && (!button.form || button.type === 'button')
}

/** Ties a `[popover]` to a drawer: `popovertarget`, `showPopover()` and `hidePopover()` drive it, and follow it. */
export function bindPopover(driver: Driver, popover: HTMLElement): Native {
  const { drawer } = driver
  const { showPopover } = popover
  /** Whether the browser is in the middle of a toggle, whoever began it. */
  let toggling = false
  let cancelOpening = nothing
  let layer: ReturnType<typeof shareTopLayer> | undefined

  const followPresence = follow(() => {
    // A custom element takes its Overlay along.
    layer = shareTopLayer(popover, popover === drawer.parts.content ? drawer.parts.overlay : undefined)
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
    if (!toggling) duringToggle(() => (open ? showPopover.call(popover) : popover.hidePopover()))
  }

  /**
   * iOS raises its keyboard only for a focus within the tap's own task (`userIsInteracting`, in WebKit's
   * WKContentViewInteraction.mm). `beforetoggle` is too late to open in, so a button's click is answered here.
   */
  function onClick(event: MouseEvent) {
    const trigger = pathOf(event).find((element) => shows(element, popover))
    if (!trigger || event.defaultPrevented || isShowing(popover)) return
    event.preventDefault()
    drawer.act(() => driver.open('trigger'), { event, trigger })
  }

  function toggle(options?: boolean | { force?: boolean }) {
    const force = typeof options === 'object' ? options?.force : options
    if (force ?? !isShowing(popover)) driver.open()
    else popover.hidePopover()
    return isShowing(popover)
  }

  function onBeforeToggle(event: ToggleEvent & { source?: Element | null }) {
    if (toggling || event.defaultPrevented) return
    const trigger = (event.source ?? undefined) as HTMLElement | undefined
    const reason = trigger ? 'trigger' : 'api'
    const ask = (change: () => void) => drawer.act(change, { event, trigger })
    if (event.newState === 'closed') return duringToggle(() => ask(() => driver.close(undefined, reason)))
    // Overlay has to enter the top layer first, and no popover may be shown while another is being shown.
    event.preventDefault()
    cancelOpening()
    cancelOpening = later(() => ask(() => driver.open(reason)))
  }

  return {
    reflect,
    stop: all(
      followPresence,
      // Light dismiss would close it at once, and whatever `closeOnOutsideClick` says.
      borrowAttribute(popover, 'popover', 'manual'),
      () => isShowing(popover) && popover.hidePopover(),
      () => cancelOpening(),
      override(popover, { showPopover: () => driver.open(), togglePopover: toggle }),
      listen(viewOf(popover), 'click', onClick),
      listen(popover, 'beforetoggle', onBeforeToggle),
      // Hiding cannot be prevented, so a refusal shows it again once the browser has finished.
      listen(popover, 'toggle', reflect),
    ),
  }
}
