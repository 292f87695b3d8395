import { borrowAttribute, borrowStyles } from '../../platform/borrow'
import { contentRootOf, styleOf } from '../../platform/tree'
import { all, nothing, type Undo } from '../../platform/undo'
import { wrappersOf } from '../../platform/wrappers'
import { contrast, readColour } from './colours'

/** WCAG's least contrast for text. */
const READABLE = 4.5
/** Less than the faintest caption has, so no one chose it. */
const LOST = 2
/** The luminance of #959595, from which a colour counts as light. */
const LIGHT = 0.3
/** The first few texts stand for all, so that a long list is not walked. */
const MAX_TEXTS = 12

/** A text's element, and those around it out to Content. */
type Boxes = HTMLElement[]

const inkOf = (element: Element) => readColour(styleOf(element).color)[0]

/** The luminance behind a text. NaN where that is a picture, or where the page shows through. */
function groundOf(boxes: Boxes) {
  for (const box of boxes) {
    const { backgroundColor, backgroundImage } = styleOf(box)
    const [luminance, alpha] = readColour(backgroundColor)
    if (backgroundImage !== 'none') break
    if (alpha > 0.5) return luminance
  }
  return NaN
}

const contrastOf = (boxes: Boxes) => contrast(inkOf(boxes[0]!), groundOf(boxes))

/** Content itself, for all that inherits its colour, and then its first texts. */
function sampleTexts(content: HTMLElement) {
  const walker = content.ownerDocument.createTreeWalker(contentRootOf(content), NodeFilter.SHOW_TEXT)
  const texts: Boxes[] = [[content]]
  while (texts.length <= MAX_TEXTS && walker.nextNode()) {
    const { assignedSlot, parentElement, data } = walker.currentNode as Text
    const holder = assignedSlot ?? parentElement!
    if (data.trim()) texts.push([holder, ...wrappersOf(holder, content), content])
  }
  return texts
}

/** Gives Content a scheme of its own where its text cannot be read, unless that would spoil a text that can. */
export function chooseScheme(content: HTMLElement, page: HTMLElement): Undo {
  const isDarkApp = inkOf(page) > LIGHT
  const suitsApp = groundOf([content]) > LIGHT !== isDarkApp
  if (suitsApp && contrastOf([content]) >= READABLE) return nothing

  const texts = sampleTexts(content)
  const readable = texts.filter((text) => contrastOf(text) >= READABLE)
  const lost = texts.filter((text, index) => contrastOf(text) < (index ? LOST : READABLE))
  if (!lost.length) return nothing

  function attempt(scheme: string) {
    // The theme sees only the host of a custom element.
    const roots = [content, contentRootOf(content)]
    const undo = all(...roots.map((root) => borrowAttribute(root, 'data-drawer-scheme', scheme)))
    const isReadable = (text: Boxes) => contrastOf(text) >= READABLE
    return lost.some(isReadable) && readable.every(isReadable) ? undo : void undo()
  }

  // A colour in transition would still read as the old one.
  const resume = all(...texts.flat().map((box) => borrowStyles(box, { 'transition-duration': '0s' })))
  const undo = attempt(isDarkApp ? 'dark' : 'light') ?? attempt(isDarkApp ? 'light' : 'dark')
  resume()
  return undo ?? nothing
}
