// The tree as it is rendered: through slots and shadow roots.

export const viewOf = (element: Element) => element.ownerDocument.defaultView!

export const styleOf = (element: Element) => viewOf(element).getComputedStyle(element)

/** `element` and all that it is inside, innermost first. */
export function ancestry(element: Element | null | undefined): HTMLElement[] {
  const found: HTMLElement[] = []
  for (
    let at = element;
    at;
    at = at.assignedSlot ?? at.parentElement ?? (at.parentNode as ShadowRoot | null)?.host
  ) {
    found.push(at as HTMLElement)
  }
  return found
}

export const contains = (outer: Element | undefined, inner: Element | null | undefined) =>
  ancestry(inner).includes(outer as HTMLElement)

export const closest = (element: Element | null | undefined, selector: string) =>
  ancestry(element).find((ancestor) => ancestor.matches(selector))

/** With `first` and `last`, only so many from each end, so that a long list costs no more than a short one. */
export function childrenOf(element: Element, first = Infinity, last = 0): HTMLElement[] {
  const { children } = element.shadowRoot ?? element
  const found: Element[] = []
  for (let index = 0; index < children.length; index++) {
    if (index === first) index = Math.max(index, children.length - last)
    const child = children[index]
    if (child?.localName === 'slot')
      found.push(...(child as HTMLSlotElement).assignedElements({ flatten: true }))
    else if (child) found.push(child)
  }
  // A slot may have brought any number.
  found.splice(first, found.length - first - last)
  return found as HTMLElement[]
}

/** What matches `selector` inside `element`, slotted content included. */
export function findInside(element: Element, selector: string): HTMLElement | undefined {
  const { host } = element.getRootNode() as ShadowRoot
  return [element, host]
    .flatMap((scope) => [...(scope?.querySelectorAll?.<HTMLElement>(selector) ?? [])])
    .find((match) => contains(element, match))
}

/** The node to observe for changes of what is inside `element`. A custom element's content is its host's children. */
export const contentRootOf = (element: Element) =>
  (element.querySelector('slot') && (element.getRootNode() as ShadowRoot).host) || element

export function focusedIn(document: Document): HTMLElement | null {
  let focused = document.activeElement
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement
  return focused as HTMLElement | null
}

/** Focuses without scrolling, and says whether that worked. */
export function focus(element: HTMLElement | null | undefined) {
  element?.focus?.({ preventScroll: true })
  return !!element && contains(element, focusedIn(element.ownerDocument))
}

/** `matches`, for a selector that an older engine throws on. */
export function is(element: Element, selector: string) {
  try {
    return element.matches(selector)
  } catch {
    return false
  }
}

const TEXT_FIELD =
  'textarea, input:not([type=button], [type=submit], [type=reset], [type=checkbox], [type=radio], [type=range], [type=file], [type=color], [type=image])'

export const isTextField = (element: HTMLElement) => element.isContentEditable || is(element, TEXT_FIELD)
