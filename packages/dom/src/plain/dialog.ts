import type { Driver } from '../engine/driver'
import type { Cause } from '../contract'
import { borrowAttribute } from '../platform/borrow'
import { listen } from '../platform/events'
import { focusedIn, viewOf } from '../platform/tree'
import { all, follow, nothing } from '../platform/undo'
import { override, type Native } from './native'
import { shareTopLayer, withoutFocus } from './top-layer'

const DISMISSALS = ['escape', 'back', 'outside', 'swipe']

/**
 * Ties a `<dialog>` to a drawer. The drawer opens it with `show()` and holds the page itself, because no other
 * library's popup can work above a native modal. It is only that when `showModal()` is called.
 */
export function bindDialog(driver: Driver, dialog: HTMLDialogElement): Native {
  const { drawer } = driver
  const view = viewOf(dialog)
  const foundOpen = dialog.open
  // jsdom has the element, but none of its methods.
  const {
    show = () => dialog.setAttribute('open', ''),
    showModal = show,
    close = () => dialog.removeAttribute('open'),
  } = dialog as Partial<HTMLDialogElement>
  let modal = false
  let result: unknown
  let layer: ReturnType<typeof shareTopLayer> | undefined

  const followModal = follow(() => {
    layer = shareTopLayer(dialog, drawer.parts.overlay)
    // Escape and Back are the drawer's to judge.
    return all(layer.undo, borrowAttribute(dialog, 'closedby', 'none'), () => (layer = undefined))
  })

  function reflect() {
    const { open, present } = driver.state
    modal &&= present
    followModal(modal)
    if (open === dialog.open || (open && !dialog.isConnected)) return
    if (open) {
      result = undefined
      layer?.raise()
      // Even held inert, a dialog that Chromium shows takes focus from where it is. The attribute leaves it there.
      const leavesFocus = drawer.options.initialFocus === false || driver.state.phase === 'open'
      if (leavesFocus && !modal) dialog.setAttribute('open', '')
      else withoutFocus(dialog, () => (modal ? showModal : show).call(dialog))
    } else {
      layer?.lower()
      const focused = focusedIn(view.document)
      close.call(dialog, /string|number|boolean/.test(typeof result) ? String(result) : undefined)
      // The browser gives focus to what had it at the opening. The drawer knows of a later Trigger, and of `finalFocus`.
      const restored = focusedIn(view.document)
      if (restored !== focused) restored?.blur()
    }
  }

  function open(asModal: boolean, cause?: Cause) {
    if (driver.state.open) return
    modal = asModal
    drawer.act(() => driver.open(cause && 'trigger'), cause)
    // A parent that controls it may agree later.
    if (drawer.options.open === undefined) modal &&= drawer.core.state.open
  }

  /** Catches up with what no method of ours saw: a form, `requestClose()`, or a change of the attribute. */
  function onAttribute() {
    if (dialog.open === driver.state.open) return
    if (dialog.open) open(false)
    else {
      layer?.lower()
      driver.close(dialog.returnValue || undefined, 'close')
    }
    reflect()
  }

  function onCommand(event: Event & { command?: string; source?: HTMLElement }) {
    if (event.command !== 'show-modal' || event.defaultPrevented) return
    event.preventDefault()
    open(true, { event, trigger: event.source })
  }

  const observer = new view.MutationObserver(onAttribute)
  observer.observe(dialog, { attributeFilter: ['open'] })

  return {
    reflect,
    onOpenChange(open, details) {
      result = details.result
      if (open || !DISMISSALS.includes(details.reason)) return
      if (!dialog.dispatchEvent(new view.Event('cancel', { cancelable: true }))) details.cancel()
    },
    stop: all(
      followModal,
      foundOpen ? nothing : () => dialog.open && close.call(dialog),
      () => observer.disconnect(),
      listen(dialog, 'command', onCommand),
      // A hidden dialog could neither be measured nor take focus, so the drawer has to go first.
      override(dialog, {
        show: () => open(false),
        showModal: () => open(true),
        close: (value?: string) => driver.close(value),
      }),
    ),
  }
}
