import { styleOf } from '../../platform/tree'

const ORDERED_SNAPSHOT = 7

/** The selectors of the rules that may make an element fixed, through imports, conditions and nesting. */
function fixingSelectors(rules: Iterable<CSSRule> = [], outer = '*'): string[] {
  return [...rules].flatMap((rule) => {
    const { selectorText, style, cssRules, styleSheet } = rule as Partial<CSSStyleRule & CSSImportRule>
    const selector = selectorText?.replace(/&|:scope/g, `:is(${outer})`) ?? outer
    const own = /fixed|var|inherit/.test(style?.position ?? '') ? [selector] : []
    return own.concat(fixingSelectors(cssRules ?? styleSheet?.cssRules, selector))
  })
}

/** Custom elements, and what they slot, may be fixed by a sheet in a shadow root. Only XPath can pick them out. */
function styledFromInside(page: HTMLElement) {
  const found = page.ownerDocument.evaluate(
    './/*[contains(name(),"-") or @slot]',
    page,
    null,
    ORDERED_SNAPSHOT,
  )
  return Array.from({ length: found.snapshotLength }, (_, index) => found.snapshotItem(index))
}

/** Asks the stylesheets what to look for, as looking at each element of a long page would hold up the entrance. */
function candidatesIn(page: HTMLElement) {
  const { styleSheets, adoptedStyleSheets = [] } = page.ownerDocument
  try {
    const selectors = [...styleSheets, ...adoptedStyleSheets].flatMap((sheet) =>
      fixingSelectors(sheet.cssRules),
    )
    return new Set([
      ...page.querySelectorAll(`:is(${[...selectors, '[style*=position]']})`),
      ...styledFromInside(page),
    ])
  } catch {
    // A sheet from another origin cannot be read.
    return page.querySelectorAll('*')
  }
}

/** The elements inside `page` that are fixed to the screen, other than drawers. */
export const findFixed = (page: HTMLElement) =>
  ([...candidatesIn(page)] as HTMLElement[]).filter(
    (element) =>
      // Only what has no offset parent can be fixed, which spares most a look at their styles.
      element.offsetParent === null &&
      !element.closest('[data-drawer-content], [data-drawer-overlay]') &&
      styleOf(element).position === 'fixed',
  )
