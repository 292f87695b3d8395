// Whole gestures as a thumb makes them, for the property tests here and in e2e/standalone/thumb-paths.spec.ts.
import fc from 'fast-check'
import { pickReleaseTarget } from '../../core/src/release-target.ts'

const between = (min, max) => fc.noBias(fc.integer({ min, max }))
const radians = (degrees) => (degrees * Math.PI) / 180

/** How much of the way is done after a share of the time, and the speed at the end as a multiple of the mean. */
const paces = {
  steady: { done: (time) => time, endSpeed: 1 },
  quickening: { done: (time) => time ** 2, endSpeed: 2 },
  slowing: { done: (time) => 1 - (1 - time) ** 2, endSpeed: 0 },
}

/** A pull that sets out at up to 70° from the vertical, and has curved to within 15° of it after `bend` px. */
export const pulls = fc.record({
  down: fc.boolean(),
  startAngle: between(-70, 70),
  endAngle: between(-15, 15),
  bend: between(20, 70),
  length: between(120, 320),
  ms: between(120, 400),
  pace: fc.constantFrom(...Object.keys(paces)),
  restBefore: fc.constantFrom(0, 0, 120, 1400),
  restAfter: fc.constantFrom(0, 0, 150),
  seed: between(1, 1e9),
})

/** A tap that slides up to 7 px. */
export const taps = fc
  .tuple(pulls, between(-180, 180), between(0, 7), between(30, 120))
  .map(([pull, angle, length, ms]) => ({
    ...pull,
    startAngle: angle,
    endAngle: angle,
    length,
    ms,
    restBefore: 0,
  }))

/** Where the finger is after `distance` px of its path. */
function placeAfter({ down, startAngle, endAngle, bend }, distance) {
  const place = { x: 0, y: 0 }
  for (let done = 0; done < distance; done++) {
    const angle = radians(startAngle + (endAngle - startAngle) * Math.min(done / bend, 1))
    const step = Math.min(1, distance - done)
    place.x += step * Math.sin(angle)
    place.y += step * Math.cos(angle) * (down ? 1 : -1)
  }
  return place
}

/** What a screen of `hz` reports, from the press at 0: unevenly, with a px of jitter, and losing a sample in ten. */
export function samplesOf(path, hz) {
  let seed = path.seed + hz
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647
  const jitter = () => random() * 1.4 - 0.7
  const period = 1000 / hz
  const moves = []
  for (let time = 0; time < path.ms;) {
    time += period * (0.75 + random() / 2) * (random() < 0.1 ? 2 : 1)
    // No screen reports twice within half a period.
    if (time > path.ms - period / 2) time = path.ms
    const { x, y } = placeAfter(path, path.length * paces[path.pace].done(time / path.ms))
    moves.push({ x: x + jitter(), y: y + jitter(), time: path.restBefore + time })
  }
  return { moves, liftedAt: path.restBefore + path.ms + path.restAfter + 4 }
}

/** The least and the most of a pull, in px, that may be applied. Telling its axis takes a slop, and the slanted part. */
export function travelOf(path) {
  const most = Math.abs(placeAfter(path, path.length).y)
  const slanted = Math.abs(path.startAngle) > 38 ? Math.abs(placeAfter(path, path.bend).y) : 0
  return [most - slanted - 20, most + 1]
}

/** The stop that a pull from `from` px leads to, or `undefined` if it is so near a border that either would be right. */
export function clearStopOf(path, from, stops) {
  const rules = { closeThreshold: 0.5, flickVelocity: 0.5, momentum: true, sequential: false }
  const towards = path.down ? -1 : 1
  const mean = path.length / path.ms
  const speed = mean * paces[path.pace].endSpeed
  const speeds = path.restAfter ? [0] : [0.7 * speed, Math.max(1.2 * speed, 0.7 * mean)]
  const ends = travelOf(path).flatMap((travel) =>
    speeds.map((speed) =>
      pickReleaseTarget(
        { position: from + towards * travel, velocity: towards * speed, origin: from, stops },
        rules,
      ),
    ),
  )
  return new Set(ends).size === 1 ? ends[0] : undefined
}
