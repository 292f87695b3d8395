import type { Axis } from '@drawer/core'
import type { Stage } from '../../contract'
import type { Styles } from '../../platform/borrow'
import { safe } from '../../platform/css'
import { amount, dimension, px } from '../../platform/sides'
import { styleOf } from '../../platform/tree'
import type { Span } from './screen'

/** How much narrower than the screen a centred drawer is. */
const CENTER_AIR_PX = 32

/** The styles that keep Content within a span of a page that is `page` px long, along one coordinate. */
export function placeWithin(
  { content, axis }: Stage,
  key: Axis['key'],
  [from, length]: Span,
  page: number,
): Styles {
  const { start, end, size } = dimension(key)
  const style = styleOf(content)
  const read = (name: string) => amount(style.getPropertyValue(name))
  const [before, after] = [read(`margin-${start}`), read(`margin-${end}`)]
  const room = px(length - before - after)

  // A limit that counts from the whole page now counts from the span, and so keeps its safe area and its headroom.
  const own = style.getPropertyValue(`max-${size}`)
  const notch = own.includes('100%') ? '0px' : safe(start)
  const standOff = axis.sign ? (axis.key === key ? read(axis.direction) : 0) : key === 'x' ? CENTER_AIR_PX : 0
  const limit = {
    [`max-${size}`]: `min(${own.replace(/100%|none/g, room)}, ${room} - ${notch} - ${px(standOff)})`,
  }

  if (!axis.sign) return { ...limit, [start]: px(from + length / 2) }
  return {
    ...limit,
    [`margin-${start}`]: px(before + from),
    [`margin-${end}`]: px(after + page - from - length),
  }
}
