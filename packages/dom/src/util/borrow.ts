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

export function writeStyles({ style }: HTMLElement, styles: Styles) {
  for (const name in styles) style.setProperty(name, styles[name]!)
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
