import { borrowAttribute } from '../../platform/borrow'
import { listen } from '../../platform/events'
import { styleOf } from '../../platform/tree'
import { all, nothing, type Undo } from '../../platform/undo'
import { noteLayout } from './keep-layout'

/**
 * Keeps the page from scrolling, without moving it, as the window changes and other libraries' locks come and go. It
 * works by an attribute and not by inline styles, which they save and put back in an order of their own.
 */
export function holdPage(document: Document): Undo {
  const { documentElement: root, body } = document
  const view = document.defaultView!
  let owner: HTMLElement
  let unhide = nothing
  let unkeep: Undo | undefined
  let locks: string
  let width: number
  let top = view.scrollY

  /** Others lock by an inline style, a class or an attribute. */
  const readLocks = () =>
    [root, body]
      .flatMap((element) => [
        element.style.overflow,
        element.className,
        element.getAttributeNames().filter((name) => !name.startsWith('data-drawer')),
      ])
      .join()

  function lock() {
    unhide()
    // A lock that comes second finds no scrollbar to make up for, so the first has to go on doing that.
    const keep = unkeep ? undefined : noteLayout(root)
    // The viewport takes the body's overflow while the root has none. With both, the body would be a scroller of its
    // own, and lose the scroll position and sticky headers.
    owner = /^(visible)?$/.test(styleOf(root).overflow) ? body : root
    unhide = borrowAttribute(owner, 'data-drawer-locked')
    unkeep ??= keep?.()
    locks = readLocks()
    // Not `innerWidth`, which in WebKit is only what a pinch has left in view (its LocalDOMWindow.cpp).
    width = root.clientWidth
  }

  function check() {
    const [before, resized] = [owner, root.clientWidth !== width]
    if (resized) unkeep = void unkeep?.()
    else if (locks === readLocks()) return (top = view.scrollY)
    lock()
    // As a phone turns, Chromium scrolls the page after the element at the top of the screen, be it a fixed drawer.
    const turned = resized && view.matchMedia?.('(pointer: coarse)').matches
    if (turned || (before === body && owner === root)) view.scrollTo({ top, behavior: 'instant' })
  }

  lock()
  // An app may write a variable on the root for each move of a drag, and that must not cost a layout.
  const observer = new view.MutationObserver(() => locks !== readLocks() && check())
  for (const element of [root, body]) observer.observe(element, { attributes: true })
  return all(
    () => unhide(),
    () => unkeep?.(),
    () => observer.disconnect(),
    listen(view, 'scroll resize', check),
  )
}
