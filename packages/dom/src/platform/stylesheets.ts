import { viewOf } from './tree'

/** A stylesheet's text, and where it has been put so far. */
export const defineStyles = (text: () => string) => ({
  text,
  sheets: new WeakMap<Document, CSSStyleSheet>(),
  styledByTag: new WeakSet<Node>(),
})
type Sheet = ReturnType<typeof defineStyles>

const builtInTexts: (() => string)[] = []
let builtIn: Sheet | undefined

/**
 * Returns a part or a feature, and adds its CSS to the built-in styles. Mark the call as pure, so that a bundle
 * without the one holds none of the other. They are gathered as modules load, and not as parts mount, because a new
 * stylesheet restyles the whole page: that is free at load and slow at an opening. No text may rest on its order.
 */
export function withStyles<Owner>(text: () => string, owner: Owner): Owner {
  builtInTexts.push(text)
  builtIn = undefined
  return owner
}

/** The built-in styles, as the text of a stylesheet. */
export const baseStyles = () => builtInTexts.map((text) => text()).join('')

function adopt(root: Document | ShadowRoot, element: HTMLElement, { text, sheets, styledByTag }: Sheet) {
  const document = element.ownerDocument
  if (root.adoptedStyleSheets) {
    let sheet = sheets.get(document)
    if (!sheet) {
      // A constructed sheet passes a strict CSP, and belongs to the window that made it.
      sheets.set(document, (sheet = new (viewOf(element).CSSStyleSheet)()))
      sheet.replaceSync(text())
    }
    // First, so that the sheets that users adopt come after ours.
    if (!root.adoptedStyleSheets.includes(sheet))
      root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets]
  } else if (!styledByTag.has(root)) {
    // Safari before 16.4 has no constructed sheets.
    styledByTag.add(root)
    const parent = root === document ? document.head : root
    parent.append(Object.assign(document.createElement('style'), { textContent: text() }))
  }
}

/** Makes the built-in styles apply to an element, and to its page. */
export function adoptStyles(element: HTMLElement, styles = (builtIn ??= defineStyles(baseStyles))) {
  // Test DOMs lay nothing out, and jsdom's parser complains of layers.
  if (!element.isConnected || !('CSSLayerBlockRule' in viewOf(element))) return
  adopt(element.ownerDocument, element, styles)
  adopt(element.getRootNode() as Document | ShadowRoot, element, styles)
}
