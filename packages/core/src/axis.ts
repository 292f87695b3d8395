import type { Direction, Edge } from './types'

/** A direction, resolved once so that no other code branches on it. */
export interface Axis {
  /** The edge that the drawer is attached to. */
  readonly direction: Edge | 'center'
  /** The coordinate that it moves along. */
  readonly key: 'x' | 'y'
  /** The sign of a move towards closed; 0 for `center`, which does not slide. */
  readonly sign: 1 | 0 | -1
}

const axes: Record<Axis['direction'], Axis> = {
  bottom: { direction: 'bottom', key: 'y', sign: 1 },
  top: { direction: 'top', key: 'y', sign: -1 },
  right: { direction: 'right', key: 'x', sign: 1 },
  left: { direction: 'left', key: 'x', sign: -1 },
  center: { direction: 'center', key: 'y', sign: 0 },
}

/** The axis of a direction, given whether the text runs from right to left. */
export function resolveAxis(direction: Direction, rtl = false): Axis {
  if (direction !== 'start' && direction !== 'end') return axes[direction]
  return (direction === 'start') === rtl ? axes.right : axes.left
}

/** A point's place along the axis, growing towards open. */
export const along = (axis: Axis, point: { x: number; y: number }) => -axis.sign * point[axis.key]
