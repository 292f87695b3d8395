// Figures of a stroke, in px and ms. Down is positive.
import type { Point, Stroke } from './observe'

const apart = (a: Point, b: Point) => Math.hypot(b.x - a.x, b.y - a.y)

/** The first point that is farther than this from the start. */
const firstBeyond = ({ points }: Stroke, px: number) => points.find((point) => apart(points[0], point) > px)

export const isTap = (stroke: Stroke) => !firstBeyond(stroke, 10)

export const travel = ({ points }: Stroke) => points.at(-1)!.y - points[0].y

/** How long the finger stayed where it landed. */
export const pause = (stroke: Stroke) =>
  (firstBeyond(stroke, 10)?.time ?? stroke.lifted) - stroke.points[0].time

/** How many degrees off the vertical it set out. */
export function slant(stroke: Stroke) {
  const [start, next = start] = [stroke.points[0], firstBeyond(stroke, 15)]
  return (Math.atan2(Math.abs(next.x - start.x), next.y - start.y) * 180) / Math.PI
}

/** Over its last 60 ms, in px/ms. */
export function speed({ points, lifted }: Stroke) {
  const from = points.findLast(({ time }) => time <= lifted - 60) ?? points[0]
  return (points.at(-1)!.y - from.y) / (lifted - from.time)
}

/** The farthest down that the finger and the sheet were seen while it touched. */
export function reach({ looks }: Stroke) {
  return {
    finger: Math.max(...looks.map(({ pulled }) => pulled)),
    sheet: Math.max(...looks.map(({ top }) => top - looks[0].top)),
  }
}
