import { refuse } from './check'
import { share } from './clamp'
import { placeOfStop } from './lag'
import { spell } from './snap-points'
import type { Frame, SnapPoint } from './types'

/** The same value for two ways of writing one point: `0.5` and `'50%'`, or `320` and `'320px'`. */
function meaningOf(point: SnapPoint | null) {
  const text = spell(point!)
  // By the exponent, as dividing by 100 would make 33.3% differ from 0.333.
  const amount = Number(text.replace(/%$/, 'e-2').replace(/px$/, ''))
  return Number.isNaN(amount) ? text : amount
}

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
    const meaning = meaningOf(key as SnapPoint)
    if (meaning === 0 && !Array.isArray(values)) return 0
    const stop = Array.isArray(values)
      ? stops.find(({ index }) => Math.max(index, 0) === meaning)
      : stops.find(({ point }) => meaningOf(point) === meaning)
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
