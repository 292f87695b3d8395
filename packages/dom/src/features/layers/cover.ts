import { ancestry, childrenOf } from '../../platform/tree'
import { inertKeeperOf } from './inert'
import { isHidden, isHollow, OURS } from './kinds'

/** Makes the page inert, by the fewest elements that leave out what is spared. */
export function createCover(document: Document, onHidden: (element: HTMLElement) => void) {
  const keeper = inertKeeperOf(document)
  const spared = new Set<HTMLElement>()
  /** What has something spared inside, and so is covered child by child. */
  const around = new Set<HTMLElement>()

  function visit(element: HTMLElement): HTMLElement[] {
    if (spared.has(element)) return []
    if (!around.has(element)) {
      if (keeper.holds(element) || element.matches(OURS)) return [element]
      // Wrappers and what is hidden stay live, so that a popup that shows there can take focus at once.
      if (isHidden(element)) return (onHidden(element), [])
      if (element.tabIndex >= 0 || !isHollow(element)) return [element]
    }
    return childrenOf(element).flatMap(visit)
  }

  function spare(element: HTMLElement) {
    spared.add(element)
    for (const ancestor of ancestry(element)) around.add(ancestor)
  }

  return {
    spare,
    /** Whether an element is inert, or is what a press on the inert page lands on. */
    covers(element: HTMLElement) {
      const path = ancestry(element)
      return !path.some((step) => spared.has(step)) && (around.has(element) || path.some(keeper.holds))
    },

    /** Covers the whole page, but for these. */
    apply(except: HTMLElement[]) {
      spared.clear()
      around.clear()
      except.forEach(spare)
      keeper.only(visit(document.body))
    },

    /** Follows elements that came, changed or were spared, and touches nothing else on the page. */
    amend(elements: HTMLElement[]) {
      const starts = new Set<HTMLElement>()
      const woken: HTMLElement[] = []
      for (const element of elements) {
        // A popup may have been covered part by part while it was out of sight.
        if (spared.has(element)) woken.push(...element.querySelectorAll<HTMLElement>('[inert]'))
        const path = ancestry(element)
        const held = path.find(keeper.holds)
        if (held ? around.has(held) : !around.has(element) && !path.some((step) => spared.has(step)))
          starts.add(held ?? path.findLast(isHidden) ?? element)
      }
      keeper.change([...starts].flatMap(visit), [...starts, ...woken])
    },

    /** Lets go of what has left its place. */
    drop: (elements: HTMLElement[]) => keeper.change([], elements),
  }
}
