import type { PartOptions } from '../contract'
import type { Found, MarkedPart } from './bindings'

export const INNER_PARTS: MarkedPart[] = [
  'views',
  'view',
  'next',
  'back',
  'handle',
  'header',
  'body',
  'footer',
  'title',
  'description',
  'close',
]

/** The roots of drawers, whose parts are their own. */
const OWNERS = '[data-drawer-content], drawer-sheet'

const selectorOf = (parts: MarkedPart[]) => parts.map((part) => `[data-drawer-${part}]`).join()
const partOf = (element: Element, parts: MarkedPart[]) =>
  parts.find((part) => element.hasAttribute(`data-drawer-${part}`))

/** A marked element with the options that its attributes give. A button's are read when it is pressed, to be the latest. */
export function asPart(part: MarkedPart, element: HTMLElement): Found {
  const mark = () => element.getAttribute(`data-drawer-${part}`) ?? ''
  const value = () => element.getAttribute('value') ?? undefined
  const options: Partial<Record<MarkedPart, PartOptions>> = {
    trigger: {
      get value() {
        return value()
      },
    },
    close: {
      get result() {
        return mark() || value() || undefined
      },
    },
    next: {
      get to() {
        return mark()
      },
    },
    view: { name: mark() },
  }
  return [part, element, options[part] ?? {}]
}

/** The marked elements inside `owner`, other than those of a drawer nested in it. */
export function findInner(owner: HTMLElement, parts: MarkedPart[]): Found[] {
  return [...owner.querySelectorAll<HTMLElement>(selectorOf(parts))]
    .filter((element) => {
      const nearest = element.closest(OWNERS)
      return nearest === owner || !owner.contains(nearest)
    })
    .map((element) => asPart(partOf(element, parts)!, element))
}

/** Which part an element is, if it names `owner` by its id. A shadow root may have an element of its own by that id. */
export function partNaming(owner: HTMLElement, element: HTMLElement, parts: MarkedPart[]) {
  const part = partOf(element, parts)
  if (!part || !owner.id || element.getAttribute(`data-drawer-${part}`) !== owner.id) return
  const named = (element.getRootNode() as Partial<Document>).getElementById?.(owner.id)
  return !named || named === owner ? part : undefined
}

/** The elements that name `owner`: those in `roots`, and those among `others` that are still in a page. */
export function findOuter(
  owner: HTMLElement,
  parts: MarkedPart[],
  roots: Iterable<ParentNode>,
  others: Iterable<HTMLElement>,
): Found[] {
  if (!parts.length) return []
  const marked = [...roots].flatMap((root) => [...root.querySelectorAll<HTMLElement>(selectorOf(parts))])
  return [...new Set([...marked, ...[...others].filter((element) => element.isConnected)])].flatMap(
    (element): Found[] => {
      const part = partNaming(owner, element, parts)
      return part ? [asPart(part, element)] : []
    },
  )
}
