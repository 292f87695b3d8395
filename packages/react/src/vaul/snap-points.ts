import type { SnapPoint } from '@drawer/dom'
import type { DialogProps, Point } from './types'

const UNITLESS = /^[+-]?\d*\.?\d+$/

/** Always a `calc()`, because those are the points whose lengths `measureAsVaul` decides. */
export function toSnapPoint(point: Point): SnapPoint {
  if (typeof point === 'number') return `calc(${(point * 100).toFixed(6)}%)`
  const length = String(point).trim()
  return `calc(${UNITLESS.test(length) ? `${length}px` : length || '?'})`
}

/** The index of the point from which Overlay is opaque; -1 without snap points. */
export function fadeIndex({ snapPoints, fadeFromIndex }: DialogProps) {
  const last = (snapPoints?.length ?? 0) - 1
  return snapPoints?.[fadeFromIndex ?? last] === undefined ? last : (fadeFromIndex ?? last)
}
