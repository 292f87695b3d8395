import { childrenOf } from '../../platform/tree'

/** A page's bars and buttons lie near its root, so a look at this many elements finds them on a page of any size. */
const BUDGET = 1000
/** Only the ends of a long list are looked at. Portals and floating buttons come before or after its rows. */
const LIST_END = 25

/** Visits the page, shallowest first. `visit` says whether to go on into an element. */
export function survey(body: HTMLElement, visit: (element: HTMLElement) => boolean) {
  const queue = [body]
  for (const element of queue) {
    if (!visit(element) || queue.length > BUDGET) continue
    const children = childrenOf(element)
    if (element !== body) children.splice(LIST_END, children.length - 2 * LIST_END)
    queue.push(...children.slice(-BUDGET))
  }
}
