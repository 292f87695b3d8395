import type { PartName } from '../contract'
import type { Found } from './bindings'

export const INNER_PARTS: PartName[] = ['handle', 'header', 'body', 'footer', 'title', 'description', 'close']

/** The roots of drawers, whose parts are their own. */
const OWNERS = '[data-drawer-content], drawer-sheet'

const selectorOf = (parts: PartName[]) => parts.map((part) => `[data-drawer-${part}]`).join()
const partOf = (element: Element, parts: PartName[]) =>
  parts.find((part) => element.hasAttribute(`data-drawer-${part}`))

/** Read when it is pressed, so that it is always the latest. */
const closeOptions = (button: HTMLElement) => ({
  get result() {
    return button.getAttribute('data-drawer-close') || button.getAttribute('value') || undefined
  },
})

/** The marked elements inside `owner`, other than those of a drawer nested in it. */
export function findInner(owner: HTMLElement, parts: PartName[]): Found[] {
  return [...owner.querySelectorAll<HTMLElement>(selectorOf(parts))]
    .filter((element) => {
      const nearest = element.closest(OWNERS)
      return nearest === owner || !owner.contains(nearest)
    })
    .map((element) => {
      const part = partOf(element, parts)!
      return [part, element, part === 'close' ? closeOptions(element) : {}]
    })
}

/** Which part an element is, if it names `owner` by its id. A shadow root may have an element of its own by that id. */
export function partNaming(owner: HTMLElement, element: HTMLElement, parts: PartName[]) {
  const part = partOf(element, parts)
  if (!part || !owner.id || element.getAttribute(`data-drawer-${part}`) !== owner.id) return
  const named = (element.getRootNode() as Partial<Document>).getElementById?.(owner.id)
  return !named || named === owner ? part : undefined
}

/** The elements that name `owner`: those in `roots`, and those among `others` that are still in a page. */
export function findOuter(
  owner: HTMLElement,
  parts: PartName[],
  roots: Iterable<ParentNode>,
  others: Iterable<HTMLElement>,
): Found[] {
  if (!parts.length) return []
  const marked = [...roots].flatMap((root) => [...root.querySelectorAll<HTMLElement>(selectorOf(parts))])
  return [...new Set([...marked, ...[...others].filter((element) => element.isConnected)])].flatMap(
    (element): Found[] => {
      const part = partNaming(owner, element, parts)
      return part ? [[part, element]] : []
    },
  )
}
