// Stands in for `@drawer/dom`. A test's `window.sabotage(sheet, getDrawer)` gives options that override the page's.
import { attachDrawer as attach } from '../../packages/dom/src/index.ts'

export function attachDrawer(sheet, options) {
  const drawer = attach(sheet, { ...options, ...window.sabotage?.(sheet, () => drawer) })
  return drawer
}
