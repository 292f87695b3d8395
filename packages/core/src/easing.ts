import type { Easing } from './types'

const KEYWORDS: Record<string, number[]> = {
  linear: [0, 0, 1, 1],
  ease: [0.25, 0.1, 0.25, 1],
  'ease-in': [0.42, 0, 1, 1],
  'ease-out': [0, 0, 0.58, 1],
  'ease-in-out': [0.42, 0, 0.58, 1],
}

const bezier = (t: number, a: number, b: number) => 3 * t * (1 - t) * (a * (1 - t) + b * t) + t ** 3

function readCurve(easing: unknown): unknown {
  if (typeof easing !== 'string') return easing
  const text = easing.trim().toLowerCase()
  return KEYWORDS[text] ?? /^cubic-bezier\((.*)\)$/.exec(text)?.[1]!.split(',').map(parseFloat)
}

/** An easing as a function, or `undefined` if it is not one. */
export function parseEasing(easing: Easing): ((progress: number) => number) | undefined {
  if (typeof easing === 'function') return easing
  const curve = readCurve(easing)
  if (!Array.isArray(curve) || curve.length !== 4 || !curve.every(Number.isFinite)) return
  const [x1, y1, x2, y2] = curve as [number, number, number, number]
  if (Math.min(x1, x2) < 0 || Math.max(x1, x2) > 1) return
  return (progress) => {
    // x only rises with t, so bisection finds it.
    let t = 0
    for (let step = 0.5; step > 1e-8; step /= 2) if (bezier(t + step, x1, x2) <= progress) t += step
    return bezier(t, y1, y2)
  }
}
