import { clamp, share } from './clamp'

/** Only the end of a gesture says where it is going. */
const WINDOW_MS = 100
/** The last three samples at 60 Hz: late enough to see a flick that speeds up, but swayed by noise. */
const TAIL_MS = 30
/** The tail counts for nothing while its speed is within this share of the window's, as noise explains that... */
const NOISE = 0.1
/** ...and for everything from this share on. */
const CHANGE = 0.5
/** A pointer that has been still for this long has no speed, however fast it came. */
const REST_MS = 60
/** A smaller step back is the finger rolling as it lifts, not a change of mind. */
const TURN_PX = 6
/** Beyond any hand: more comes from timestamps that were delivered together. */
const MAX_SPEED = 20

export interface PositionSample {
  position: number
  time: number
}

/** The speed at the time `now`, in px/ms, from samples of a moving pointer, oldest first. */
export function estimateVelocity(samples: readonly PositionSample[], now: number): number {
  const last = samples.at(-1)
  if (!last || now - last.time > REST_MS) return 0
  const since = last.time - WINDOW_MS
  const recent = samples.filter((sample) => sample.time >= since)
  const before = samples.at(-recent.length - 1)
  if (before && recent.length === 1) recent.unshift(before)
  const stroke = sinceLastTurn(recent, last)
  const tailStart = stroke.findLastIndex((sample) => last.time - sample.time >= TAIL_MS)
  const steady = fitSlope(stroke)
  const change = fitSlope(stroke.slice(Math.max(tailStart, 0))) - steady
  const speed = steady + change * share(Math.abs(change / steady), NOISE, CHANGE)
  return clamp(speed || 0, -MAX_SPEED, MAX_SPEED)
}

function sinceLastTurn(samples: PositionSample[], last: PositionSample) {
  const behind = samples.findLast((sample) => Math.abs(last.position - sample.position) >= TURN_PX)
  if (!behind) return samples
  const positions = samples.map((sample) => sample.position * Math.sign(last.position - behind.position))
  // The furthest point back, and not the first step back, which may be noise.
  return samples.slice(positions.lastIndexOf(Math.min(...positions.slice(0, samples.indexOf(behind) + 1))))
}

/** Least squares. `NaN` when no time has passed. */
function fitSlope(samples: PositionSample[]) {
  const first = samples[0]!
  const meanTime = samples.reduce((sum, { time }) => sum + time - first.time, 0) / samples.length
  let covariance = 0
  let variance = 0
  for (const { position, time } of samples) {
    const lead = time - first.time - meanTime
    covariance += lead * (position - first.position)
    variance += lead * lead
  }
  return covariance / variance
}

/** Collects a pointer's samples, keeping no more than `estimateVelocity` needs. */
export function trackVelocity() {
  const samples: PositionSample[] = []
  return {
    add(position: number, time: number) {
      const last = samples.at(-1)
      if (position === last?.position) return
      samples.push({ position, time: Math.max(time, last?.time ?? time) })
      while (samples.length > 2 && samples[1]!.time < time - WINDOW_MS) samples.shift()
    },
    at: (now: number) => estimateVelocity(samples, now),
  }
}
