import { clamp } from './clamp'
import type { Measurement, SnapPoint, Stop } from './types'

const LENGTH =
  /^([+-]?\d*\.?\d+(?:e[+-]?\d+)?)(px|%|r?(?:em|ex|ch|lh|ic|cap)|(?:[dsl]?v|cq)(?:[hwib]|min|max)|cm|mm|in|pt|pc|q)$/i
const NAMED = /^(content|#\S+|(calc|min|max|clamp|round|var|env)\([^;{}]+\))$/i

export function isSnapPoint(value: unknown): value is SnapPoint {
  if (typeof value !== 'string') return Number.isFinite(value)
  return LENGTH.test(value.trim()) || NAMED.test(value.trim())
}

/** One spelling for each point. Ids and the names of custom properties keep their case. */
export function spell(point: SnapPoint): string {
  const text = String(point).trim()
  return /[#(]/.test(text) ? text : text.toLowerCase()
}

/** What a point comes to in px, before it is held to the drawer's size; `undefined` if that needs a layout. */
export function snapLength(point: SnapPoint, { viewport, size, lengths }: Measurement): number | undefined {
  const [, digits, unit] = LENGTH.exec(spell(point)) ?? []
  let length = lengths?.[point]
  if (typeof point === 'number') length = point > 0 && point <= 1 ? point * viewport : point
  else if (unit === '%') length = (Number(digits) * viewport) / 100
  else if (unit === 'px') length = Number(digits)
  // "All but": of the viewport, so that it does not depend on a size that it may itself decide.
  return length !== undefined && length < 0 ? (viewport || size) + length : length
}

/** How many px of the drawer a snap point shows. */
export function resolveSnapPoint(point: SnapPoint, measurement: Measurement): number {
  const { size, minimum = 0 } = measurement
  return clamp(snapLength(point, measurement) ?? size, minimum, size)
}

/** A stop, before the options have said whether it is modal. */
export type Place = Omit<Stop, 'modal'>

/** Positive if `a` shows more than `b`. With no layout, as in a test DOM, the order of the list stands in. */
export const compareStops = (a: Place, b: Place) => (b.visible ? a.visible - b.visible : a.index - b.index)

/** The places where an open drawer rests, lowest first. There is always at least one. */
export function resolveStops(points: readonly SnapPoint[], measurement: Measurement): Place[] {
  const stops = points
    .map((point, index): Place => ({ point, index, visible: resolveSnapPoint(point, measurement) }))
    .filter(({ point }) => parseFloat(String(point)) !== 0)
    .sort((a, b) => a.visible - b.visible)
  if (!stops.length) return [{ point: null, index: -1, visible: measurement.size }]
  // An open drawer that showed nothing would hold the page with no way out.
  const least = stops.find((stop) => stop.visible > 0)?.visible ?? measurement.size
  return stops.map((stop) => (stop.visible ? stop : { ...stop, visible: least }))
}

export const findStop = <Item extends Place>(stops: readonly Item[], point: SnapPoint) =>
  stops.find((stop) => stop.point !== null && spell(stop.point) === spell(point))

export const nearestStop = <Item extends Place>(stops: readonly Item[], visible: number) =>
  stops.reduce((a, b) => (Math.abs(b.visible - visible) < Math.abs(a.visible - visible) ? b : a))
