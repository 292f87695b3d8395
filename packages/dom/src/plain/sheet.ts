import { viewOf } from '../util/tree'

/** Returns a function that makes `css` apply in an element's root. It passes a strict CSP wherever it can. */
export function sheetOf(css: string) {
  const sheets = new WeakMap<Document, CSSStyleSheet>()
  const styledByTag = new WeakSet<Node>()

  return (element: HTMLElement) => {
    const view = viewOf(element)
    const document = element.ownerDocument
    const root = element.getRootNode() as Document | ShadowRoot
    // Test DOMs lay nothing out, and jsdom's parser complains of layers.
    if (!element.isConnected || !('CSSLayerBlockRule' in view)) return
    if (root.adoptedStyleSheets) {
      let sheet = sheets.get(document)
      if (!sheet) {
        sheets.set(document, (sheet = new view.CSSStyleSheet()))
        sheet.replaceSync(css)
      }
      if (!root.adoptedStyleSheets.includes(sheet))
        root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
    } else if (!styledByTag.has(root)) {
      // Safari before 16.4 has no constructed sheets.
      styledByTag.add(root)
      const parent = root === document ? document.head : root
      parent.append(Object.assign(document.createElement('style'), { textContent: css }))
    }
  }
}
