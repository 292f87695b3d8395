import type { Frame, Motion } from '@drawer/core'
import { lagIn, placeOfStop } from '@drawer/core/internal'
import type { Track } from '../contract'

/** How far the straight line between two keyframes may stray from the motion. */
const TOLERANCE_PX = 0.75
/** No stretch is longer, so that no bounce can hide in one, and none is split further than this. */
const LONGEST_MS = 64
const SHORTEST_MS = 4

/** All that a motion moves, in px. The last frame has no lag, and so only the first of them. */
const lengthsOf = (frame: Frame) => [
  frame.visible,
  ...Object.values(lagIn(frame) ?? {}).map((lag) => lag.visible),
]

const bendsOf = (tracks: Track[]) => tracks.flatMap((track) => track.bends ?? [])

/** When to sample a motion: often where it curves or a track bends, and seldom in its long, flat tail. */
export function keyframeTimes({ duration, at }: Motion, tracks: Track[] = []): number[] {
  const bends = bendsOf(tracks)
  const sample = (time: number) => lengthsOf(at(time))

  function split(from: number, start: number[], to: number, end: number[]): number[] {
    const span = to - from
    if (span <= SHORTEST_MS) return [to]
    const time = from + span / 2
    const middle = sample(time)
    const strays = middle.some(
      (length, index) => Math.abs(length - (start[index]! + (end[index] ?? 0)) / 2) > TOLERANCE_PX,
    )
    const isBent = bends.some((bend) => (bend - start[0]!) * (end[0]! - bend) > 0)
    if (span <= LONGEST_MS && !strays && !isBent) return [to]
    return [...split(from, start, time, middle), ...split(time, middle, to, end)]
  }
  return [0, ...split(0, sample(0), duration, sample(duration))]
}

/** The amounts shown at which to sample a drag from `frame`, in order, so that straight lines between them are exact. */
export function keyframePlaces(frame: Frame, tracks: Track[], size: number): number[] {
  const bends = [...frame.stops.map((stop) => placeOfStop(frame, stop)), ...bendsOf(tracks)]
  // No pull stretches it by more than its own size.
  const farthest = Math.max(frame.visible, ...bends) + size + 1
  return [...new Set([0, ...bends, farthest])].sort((a, b) => a - b)
}
