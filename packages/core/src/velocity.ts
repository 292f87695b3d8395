import { clamp } from './clamp'

/** Only the end of a gesture says where it is going. */
const WINDOW_MS = 100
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
  return clamp(fitSlope(sinceLastTurn(recent, last)) || 0, -MAX_SPEED, MAX_SPEED)
}

function sinceLastTurn(samples: PositionSample[], last: PositionSample) {
  const behind = samples.findLast((sample) => Math.abs(last.position - sample.position) >= TURN_PX)
  if (!behind) return samples
  const positions = samples.map((sample) => sample.position * Math.sign(last.position - behind.position))
  let turn = samples.indexOf(behind)
  while (turn > 0 && positions[turn - 1]! < positions[turn]!) turn--
  return samples.slice(turn)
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
