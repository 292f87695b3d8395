import { all, shared, type Undo } from './undo'

/** Inline styles by their CSS names. */
export type Styles = Record<string, string>

/** Restores the attribute's exact text, or its absence, unless someone else has changed the styles meanwhile. */
function keepStyleAttribute(element: HTMLElement): Undo {
  const written = element.getAttribute('style')
  const { cssText } = element.style
  return () => {
    if (element.style.cssText !== cssText || element.getAttribute('style') === written) return
    if (written === null) element.removeAttribute('style')
    else element.setAttribute('style', written)
  }
}

/** What is animated cannot be important, which beats animations too. */
const ANIMATED = /^(--|(transform|opacity|scale)$)/

export function writeStyles(element: HTMLElement, styles: Styles) {
  for (const name in styles) {
    // A page's `::part` rules beat inline styles inside a shadow root.
    const important = !ANIMATED.test(name) && element.hasAttribute('part')
    element.style.setProperty(name, styles[name]!, important ? 'important' : '')
  }
}

/** Sets inline styles until the undo, which puts back what was there before the first borrower came. */
export function borrowStyles(element: HTMLElement, styles: Styles): Undo {
  const { style } = element
  const undo = all(
    shared(element, 'style', () => keepStyleAttribute(element)),
    ...Object.keys(styles).map((name) =>
      shared(element, name, () => {
        const value = style.getPropertyValue(name)
        const priority = style.getPropertyPriority(name)
        return () => style.setProperty(name, value, priority)
      }),
    ),
  )
  writeStyles(element, styles)
  return undo
}

export function writeAttribute(element: Element, name: string, value: string | null | undefined) {
  if (typeof value !== 'string') element.removeAttribute(name)
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value)
}

export const borrowAttribute = (element: Element, name: string, value = ''): Undo =>
  shared(element, `[${name}]`, () => {
    const before = element.getAttribute(name)
    writeAttribute(element, name, value)
    return () => writeAttribute(element, name, before)
  })
