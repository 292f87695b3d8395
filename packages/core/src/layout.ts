import { resolveAxis, type Axis } from './axis'
import { share } from './clamp'
import type { Lag, Placement } from './lag'
import type { Settings } from './options'
import {
  compareStops,
  findStop,
  nearestStop,
  resolveSnapPoint,
  resolveStops,
  type Place,
} from './snap-points'
import type { Frame, Measurement, SnapPoint, Stop } from './types'

/** All that follows from the options and a measurement together. */
export interface Layout extends Placement {
  axis: Axis
  stops: Stop[]
  /** What the lowest and the highest stop show. */
  lowest: number
  top: number
  /** The stretch over which the overlay darkens; `null` if it never does. */
  dimming: [from: number, to: number] | null
}

export function resolveLayout(settings: Settings, measurement: Placement): Layout {
  const axis = resolveAxis(settings.direction, measurement.rtl)
  const places = resolveStops(axis.sign ? settings.snapPoints : [], measurement)
  const placeOf = (point: SnapPoint | undefined) =>
    point === undefined ? places[0]! : stopFor({ ...measurement, stops: places }, point)
  const firstModal = placeOf(settings.modalFrom)
  const stops = places.map((place) => ({
    ...place,
    modal: settings.modal && compareStops(place, firstModal) >= 0,
  }))
  const lowest = stops[0]!.visible
  const dark = placeOf(settings.dimFrom ?? settings.modalFrom).visible
  const clear = stops.findLast((stop) => stop.visible < dark)?.visible ?? 0
  const dimming: Layout['dimming'] = settings.modal ? [clear, dark] : null
  return { ...measurement, axis, stops, lowest, top: stops.at(-1)!.visible, dimming }
}

/** The stop of `point`, or the nearest one to it; with no point, the first listed. */
export function stopFor<Item extends Place>(
  layout: Measurement & { stops: readonly Item[] },
  point?: SnapPoint | null,
): Item {
  const { stops } = layout
  if (point === undefined || point === null) return stops.reduce((a, b) => (b.index < a.index ? b : a))
  return findStop(stops, point) ?? nearestStop(stops, resolveSnapPoint(point, layout))
}

export function frameAt(
  { axis, size, top, dimming, stops }: Layout,
  visible: number,
  settled: boolean,
  lag?: Lag,
): Frame {
  const drawn = (length: number, figure: string) => length + (lag?.[figure]?.visible ?? 0)
  const frame = {
    x: 0,
    y: 0,
    visible,
    progress: share(visible, 0, drawn(top, 'top')),
    dim: dimming ? share(visible, drawn(dimming[0], 'clear'), drawn(dimming[1], 'dark')) : 0,
    settled,
  }
  // `|| 0` keeps -0 out of users' comparisons.
  frame[axis.key] = axis.sign * (size - visible) || 0
  if (lag) Object.defineProperty(frame, 'lag', { value: lag })
  return Object.defineProperty(frame, 'stops', { value: stops }) as Frame
}
