import type { Stage } from '../../contract'
import { borrowAttribute, borrowStyles } from '../../platform/borrow'
import { listen } from '../../platform/events'
import { adoptStyles, defineStyles } from '../../platform/stylesheets'
import { ancestry, is, styleOf } from '../../platform/tree'
import { all, follow, nothing, type Undo } from '../../platform/undo'

/** Ancestors that are, or will be, transformed or clipped, which would confine a fixed drawer to them. */
const CONFINING = 'dialog, [data-drawer-content], [data-drawer-background]'
const EFFECTS = [
  'transform',
  'translate',
  'scale',
  'rotate',
  'perspective',
  'filter',
  'backdrop-filter',
  '-webkit-backdrop-filter',
]

/** Undoes the browser's styles for [popover], and loses to the element's own. */
const plainPopover = /* @__PURE__ */ defineStyles(
  () =>
    '@layer base.drawer{:where([data-drawer-lifted]){inset:auto;width:auto;height:auto;margin:0;padding:0;' +
    'border:0;overflow:visible;color:inherit;background:none}}',
)

export function confines(ancestor: HTMLElement) {
  const style = styleOf(ancestor)
  return (
    ancestor.matches(CONFINING) ||
    EFFECTS.some((name) => (style.getPropertyValue(name) || 'none') !== 'none') ||
    /paint|layout|content|strict|transform/.test(style.contain + style.willChange)
  )
}

function showAsPopover(element: HTMLElement | undefined): Undo {
  if (!element?.isConnected || !element.showPopover || is(element, '[popover], :modal')) return nothing
  // Removing the attribute hides it.
  const undo = borrowAttribute(element, 'popover', 'manual')
  // Showing a <dialog> would move focus to its first control, which is for `initialFocus` to decide.
  const wake = all(element.localName === 'dialog' && borrowAttribute(element, 'inert'))
  element.showPopover()
  wake()
  return undo
}

/** A dialog that closes hides all that is in it, which would leave the page held by a drawer that no one can see. */
function outlive(dialog: HTMLDialogElement, layers: (HTMLElement | undefined)[]): Undo {
  const keep = follow(() =>
    all(
      borrowStyles(dialog, { display: 'block', position: 'fixed', visibility: 'hidden' }),
      ...layers.map((layer) => layer && borrowStyles(layer, { visibility: 'visible' })),
    ),
  )
  // `beforetoggle` comes in time to keep focus and scroll positions; older engines have only `close`.
  const onToggle = ({ newState }: ToggleEvent) => keep(newState ? newState === 'closed' : !dialog.open)
  return all(keep, listen(dialog, 'beforetoggle close', onToggle))
}

/**
 * Lifts a drawer out of an ancestor that would confine it. The top layer is not used otherwise, because no
 * z-index can put anything above it.
 */
export function enterTopLayer({ parts, container, content }: Stage): Undo {
  const ancestors = ancestry(content).slice(1)
  if (container || is(content, '[popover], :modal') || !ancestors.some(confines)) return nothing
  const layers = [parts.overlay, content]
  const dialog = ancestors.find((element) => element.matches('dialog:not([data-drawer-content])'))
  return all(...layers.map(showAsPopover), dialog && outlive(dialog as HTMLDialogElement, layers))
}

/** Brings another library's popup into the top layer, for when no z-index could put it above the drawer. */
export function joinTopLayer(popup: HTMLElement) {
  if (popup.matches('dialog, [popover]')) return
  adoptStyles(popup, plainPopover)
  return all(borrowAttribute(popup, 'data-drawer-lifted'), showAsPopover(popup))
}
