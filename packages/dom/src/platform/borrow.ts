import { pageWide } from './page-wide'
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

/** One borrowed style: what the element would have without us, and each value that we have given it. */
interface Loan {
  own: [value: string, priority: string]
  ours: Set<string>
}

const loansOn = (element: HTMLElement) => pageWide(element, 'loans', () => new Map<string, Loan>())

/** A value that we did not write is the app's, and is what the style goes back to. */
function noteOwn({ style }: HTMLElement, name: string, loan: Loan | undefined) {
  const value = style.getPropertyValue(name)
  if (loan && !loan.ours.has(value)) loan.own = [value, style.getPropertyPriority(name)]
}

/** What is animated cannot be important, which beats animations too. */
const ANIMATED = /^(--|(transform|opacity|scale)$)/

export function writeStyles(element: HTMLElement, styles: Styles) {
  for (const name in styles) {
    // A page's `::part` rules beat inline styles inside a shadow root.
    const important = !ANIMATED.test(name) && element.hasAttribute('part')
    const loan = loansOn(element).get(name)
    noteOwn(element, name, loan)
    element.style.setProperty(name, styles[name]!, important ? 'important' : '')
    loan?.ours.add(element.style.getPropertyValue(name))
  }
}

/** Sets inline styles until the undo, which puts back what was there, or what the app has written since. */
export function borrowStyles(element: HTMLElement, styles: Styles): Undo {
  const { style } = element
  const undo = all(
    shared(element, 'style', () => keepStyleAttribute(element)),
    ...Object.keys(styles).map((name) =>
      shared(element, name, () => {
        const loan: Loan = {
          own: [style.getPropertyValue(name), style.getPropertyPriority(name)],
          ours: new Set(),
        }
        // Variables are ours alone, and some are written directly, on each frame.
        if (!name.startsWith('--')) loansOn(element).set(name, loan)
        return () => {
          if (loansOn(element).delete(name)) noteOwn(element, name, loan)
          style.setProperty(name, ...loan.own)
        }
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

/** Sets an attribute until the undo, which leaves it alone if the app has changed it since. */
export const borrowAttribute = (element: Element, name: string, value = ''): Undo =>
  shared(element, `[${name}]`, () => {
    const before = element.getAttribute(name)
    writeAttribute(element, name, value)
    return () => {
      if (element.getAttribute(name) === value) writeAttribute(element, name, before)
    }
  })
