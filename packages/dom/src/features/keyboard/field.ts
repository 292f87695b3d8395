import type { Stage } from '../../contract'
import { mayScroll, scrollBy } from '../../platform/scrollers'
import { amount } from '../../platform/sides'
import { ancestry, contains, styleOf } from '../../platform/tree'

/** The air around a focused field. */
const FIELD_MARGIN_PX = 12

/** The least that must show for the field to fit between the bars. */
export function roomForField({ content, parts: { handle, header, footer } }: Stage, field: HTMLElement) {
  const blocks = [handle, header, footer].filter((bar) => !contains(bar, field))
  const own = [header, footer].find((bar) => contains(bar, field)) ?? field
  const air = 2 * FIELD_MARGIN_PX + content.offsetHeight - content.clientHeight
  return [...blocks, own].reduce((sum, block) => sum + (block?.offsetHeight ?? 0), air)
}

/** Scrolls the field into the part of its scrollers that will show once the drawer is at its stop. */
export function revealField(stage: Stage, field: HTMLElement) {
  const { content, parts, axis } = stage
  if (contains(parts.footer, field)) return
  const hidden = axis.key === 'y' && axis.sign ? Math.max(0, stage.size - stage.currentStop().visible) : 0
  // From Content's bottom and from its top.
  const floor =
    (axis.sign > 0 ? hidden : 0) +
    (parts.footer?.offsetHeight ?? 0) +
    amount(styleOf(content).borderBottomWidth)
  const ceiling = axis.sign < 0 ? hidden + (parts.header?.offsetHeight ?? 0) + content.clientTop : 0
  const path = ancestry(field)
  for (const scroller of path.slice(1, path.indexOf(content) + 1)) {
    if (!mayScroll(scroller, 'y')) continue
    const [box, frame, outer] = [field, scroller, content].map((element) =>
      element.getBoundingClientRect(),
    ) as [DOMRect, DOMRect, DOMRect]
    // Boxes are measured as they are drawn, which a zoom or a centred drawer's entrance scales.
    const scale = outer.height / content.offsetHeight || 1
    const below = (box.bottom - Math.min(frame.bottom, outer.bottom - floor * scale)) / scale
    const above = (box.top - Math.max(frame.top, outer.top + ceiling * scale)) / scale
    scrollBy(scroller, 'y', Math.min(Math.max(below + FIELD_MARGIN_PX, 0), above - FIELD_MARGIN_PX))
  }
}
