import type { Feature } from '../../contract'
import { findFirstStyles } from '../../platform/first-paint'

/** A drawer that the server has put in place is on screen already, so it plays no entrance unless `appear` asks for one. */
export const takeOver: Feature = {
  start({ content, baseId, options, core }) {
    const sheet = findFirstStyles(content.ownerDocument, baseId)?.sheet
    if (!sheet || sheet.disabled) return {}
    sheet.disabled = true
    let skips = !options.appear
    return {
      measured() {
        if (skips) for (const time of [0, Number.MAX_VALUE]) core.tick(time)
        skips = false
      },
    }
  },
}
