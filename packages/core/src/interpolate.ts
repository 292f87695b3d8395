import { refuse } from './check'
import { share } from './clamp'
import { placeOfStop } from './lag'
import { findStop } from './snap-points'
import type { Frame, SnapPoint } from './types'

/**
 * A value that follows the drawer. Give one for each snap point, as a list in the order of `snapPoints` or as an
 * object keyed by point, where `0` is closed. Beyond the outermost ones the value holds.
 *
 * @example interpolate(frame, { 0.5: 1, 1: 0 }) // fades out on the way from half to full
 */
export function interpolate(
  frame: Frame,
  values: readonly number[] | Readonly<Record<string, number>>,
): number {
  const { stops, visible } = frame
  const placeOf = (key: string) => {
    if (key === '0' && !Array.isArray(values)) return 0
    const stop = Array.isArray(values)
      ? stops.find(({ index }) => Math.max(index, 0) === Number(key))
      : findStop(stops, key as SnapPoint)
    return stop && placeOfStop(frame, stop)
  }
  const all = Object.entries(values).map(([key, value]) => ({ place: placeOf(key)!, value }))
  if (!all.length || !all.every(({ value }) => Number.isFinite(value))) {
    refuse('the values to interpolate', values, 'numbers, one for each snap point')
  }
  // A point may be missing for now: a centred drawer has none, and the list can change.
  const knots = all.filter(({ place }) => place !== undefined).sort((a, b) => a.place - b.place)
  const above = knots.find(({ place }) => place >= visible) ?? knots.at(-1) ?? all[0]!
  const below = knots.findLast(({ place }) => place < visible) ?? above
  return below.value + (above.value - below.value) * share(visible, below.place, above.place)
}
