import type { Drawer } from '../contract'
import { findFirstStyles, firstStylesId } from '../platform/first-paint'
import { baseStyles } from '../platform/stylesheets'
import { restingPlace } from './resting-place'

/**
 * The `<style>` to render beside a Content that is open on a server, if there is one to render. A browser renders it
 * only as it hydrates, with the text that it was sent.
 */
export function firstStyles(drawer: Drawer) {
  const { baseId, state } = drawer
  const css =
    typeof document === 'undefined'
      ? state.present && baseStyles() + restingPlace(drawer)
      : findFirstStyles(document, baseId)?.textContent
  return css ? { id: firstStylesId(baseId), css } : undefined
}
