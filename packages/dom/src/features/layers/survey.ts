import { ancestry, childrenOf } from '../../platform/tree'

/** A page's bars and buttons lie near its root, so a look at this many elements finds them on a page of any size. */
const BUDGET = 1000
/** Only the ends of a long list are looked at. Portals and floating buttons come before or after its rows. */
const LIST_END = 25
/** px from the window's edge, at which a bar or a floating button is met. */
const INSET = 40

/** Visits the page, shallowest first. `visit` says whether to go on into an element. */
export function survey(body: HTMLElement, visit: (element: HTMLElement) => boolean) {
  const queue = [body]
  for (const element of queue) {
    if (!visit(element) || queue.length > BUDGET) continue
    queue.push(...(element === body ? childrenOf(body, 0, BUDGET) : childrenOf(element, LIST_END, LIST_END)))
  }
  if (queue.length <= BUDGET) return

  // The rest of a large page is sampled by what lies at the window's corners, edges and middle.
  const page = body.ownerDocument
  const { clientWidth, clientHeight } = page.documentElement
  const along = (length: number) => [INSET, length / 2, length - INSET]
  const hits = along(clientWidth).flatMap((x) =>
    along(clientHeight).flatMap((y) => page.elementsFromPoint?.(x, y) ?? []),
  )
  for (const hit of new Set(hits)) ancestry(hit).reverse().every(visit)
}
