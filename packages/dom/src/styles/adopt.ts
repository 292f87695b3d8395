import { viewOf } from '../util/tree'
import { baseStyles } from './base'

const sheets = new WeakMap<Document, CSSStyleSheet>()
const styledByTag = new WeakSet<Node>()

function adopt(root: Document | ShadowRoot, element: HTMLElement) {
  const document = element.ownerDocument
  if (root.adoptedStyleSheets) {
    let sheet = sheets.get(document)
    if (!sheet) {
      // A constructed sheet passes a strict CSP, and belongs to the window that made it.
      sheets.set(document, (sheet = new (viewOf(element).CSSStyleSheet)()))
      sheet.replaceSync(baseStyles())
    }
    // First, so that the sheets that users adopt come after ours.
    if (!root.adoptedStyleSheets.includes(sheet))
      root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets]
  } else if (!styledByTag.has(root)) {
    // Safari before 16.4 has no constructed sheets.
    styledByTag.add(root)
    const parent = root === document ? document.head : root
    parent.append(Object.assign(document.createElement('style'), { textContent: baseStyles() }))
  }
}

/** Makes the built-in styles apply to an element, and to its page. */
export function adoptStyles(element: HTMLElement) {
  // Test DOMs lay nothing out, and jsdom's parser complains of layers.
  if (!element.isConnected || !('CSSLayerBlockRule' in viewOf(element))) return
  adopt(element.ownerDocument, element)
  adopt(element.getRootNode() as Document | ShadowRoot, element)
}
