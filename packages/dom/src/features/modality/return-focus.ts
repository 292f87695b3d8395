import type { Stage } from '../../contract'
import { later, listen } from '../../platform/events'
import { closest, contains, focus, focusedIn } from '../../platform/tree'
import { resolveTarget } from './focus'

/** The elements to try when giving focus back, best first. */
type ReturnPath = (HTMLElement | null | undefined)[]

/** By Content: where its drawer would give focus back to. */
const returnPaths = new WeakMap<object, ReturnPath>()

/** `element`, then the button of the menu that it is in, and so on out of all submenus. */
function throughMenus(element: HTMLElement | null, page: Document, path: ReturnPath = []): ReturnPath {
  if (!element || path.includes(element)) return path
  const menu = closest(element, '[role=menu]')
  const button =
    menu &&
    (page.getElementById(menu.getAttribute('aria-labelledby')!) ??
      (menu.id && page.querySelector<HTMLElement>(`[aria-controls=${JSON.stringify(menu.id)}]`)))
  return throughMenus(button || null, page, [...path, element])
}

/** Inside a drawer that is on its way out, focus is lost a moment later. */
const isLeaving = (element: HTMLElement | null | undefined) =>
  !!closest(element, '[data-drawer-content][data-state=closed]')

/** Whether focus is ours to place: in the drawer, lost or about to be, or on an ancestor, where Overlay leaves it. */
export function holdsFocus(content: HTMLElement) {
  const page = content.ownerDocument
  const focused = focusedIn(page) ?? page.body
  return (
    focused === page.body || contains(focused, content) || contains(content, focused) || isLeaving(focused)
  )
}

/**
 * Notes where focus came from. Returns a function that gives it back, once, unless the app has put it elsewhere. A
 * menu's item, or another drawer's button, may be gone by then; what opened those is not.
 */
export function oweFocus(stage: Stage) {
  const { content, opener, entry } = stage
  const page = content.ownerDocument
  const from = closest(opener, '[data-drawer-content]')
  const path = [...throughMenus(opener, page), ...((from && returnPaths.get(from)) ?? [])]
  returnPaths.set(content, [...new Set(path)])
  const stays = (element: HTMLElement | null | undefined) =>
    element !== page.body && !contains(content, element) && !isLeaving(element)
  let given = false

  return () => {
    if (given || !holdsFocus(content)) return given
    const below = stage.stack().findLast((other) => other !== entry && other.read().modal)
    const chosen = resolveTarget(stage.options.finalFocus, (selector) => page.querySelector(selector))
    const others = [...path, ...stage.focusTrail, stage.parts.trigger, below?.read().content]
    return (given =
      chosen === false || [chosen, ...others].some((element) => stays(element) && focus(element)))
  }
}

/** Gives focus back from a drawer that has left the screen, unless it is there again by then. */
export function settleFocus(stage: Stage, giveBack: () => boolean) {
  const page = stage.content.ownerDocument
  const focused = focusedIn(page)
  const retry = () => stage.stage || giveBack()
  // React's StrictMode takes a new drawer down and puts it up again at once, which must not blur its field.
  if (stage.state.open && focused !== stage.content && contains(stage.content, focused))
    return queueMicrotask(retry)

  // Another library's dialog that closes second would give focus to something in the drawer, which has gone.
  const dialog = !giveBack() && closest(focused, 'dialog, [role$=dialog]')
  if (!dialog) return
  const look = () => later(() => contains(dialog, focusedIn(page)) || (stop(), retry()))
  const stop = listen(dialog, 'focusout', look)
  look()
}
