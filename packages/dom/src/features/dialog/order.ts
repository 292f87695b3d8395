import type { Feature } from '../../contract'
import { borrowStyles } from '../../platform/borrow'
import { amount } from '../../platform/sides'
import { styleOf } from '../../platform/tree'

/** Of two layers on one level the later is on top, so Content takes a step up where Overlay is written after it. */
export const aboveOverlay: Feature = {
  when: ({ parts: { overlay }, content }) =>
    overlay && content.compareDocumentPosition(overlay) === content.DOCUMENT_POSITION_FOLLOWING && overlay,
  start({ parts, content }) {
    const level = amount(styleOf(parts.overlay!).zIndex)
    const isCovered = amount(styleOf(content).zIndex) === level
    return isCovered ? { stop: borrowStyles(content, { 'z-index': String(level + 1) }) } : {}
  },
}
