import {
  cssLength,
  sidesOf,
  type Drawer,
  type Measurement,
  type StackEntry,
  type Track,
} from '@drawer/dom/internal'
import { toSnapPoint } from './snap-points'
import type { DialogProps } from './types'

/** A point may leave all of Content off screen, but a stop that showed exactly 0 px would be skipped. */
const LEAST_PX = 0.01
/** Under a NestedRoot, a drawer as wide as the window loses this much width, and moves back by as much. */
const NESTED_PX = 16

/**
 * vaul's geometry: at a point, Content is moved by the size of the window or the container, less the point.
 * `offsets` are those moves, by index, and NaN for a point that is no length.
 */
export function measureAsVaul(drawer: Drawer, props: DialogProps, measured: Measurement) {
  // Test DOMs lay nothing out.
  if (!measured.size) return { measurement: measured, offsets: [] }
  const content = drawer.parts.content!
  const { size: dimension, offsetSize } = sidesOf(drawer.axis)
  const reference = props.container?.getBoundingClientRect()[dimension] ?? measured.viewport
  const travel = getComputedStyle(content).getPropertyValue('--initial-transform').trim()
  const size = Math.max(0, (travel && cssLength(content, travel, content[offsetSize])) || 0) || measured.size

  const lengths: Record<string, number> = {}
  function place(point: number | string) {
    const offset = reference - cssLength(content, String(toSnapPoint(point)), reference)
    lengths[toSnapPoint(point)] = Math.max(size - offset, LEAST_PX)
    return drawer.axis.sign * offset
  }
  const offsets = props.snapPoints?.map(place) ?? []
  if (props.activeSnapPoint) place(props.activeSnapPoint)
  return { measurement: { ...measured, size, lengths }, offsets }
}

/** How a NestedRoot's parent recedes. Scaling about a distant point both shrinks it and moves it back. */
export function recedeAsVaul(parent: StackEntry): Track {
  const { content, axis, frame } = parent.read()
  const element = content!
  const { innerWidth } = element.ownerDocument.defaultView!
  const { key } = axis
  const origin = `calc(50% + ${frame[key] - innerWidth + NESTED_PX}px)`
  return {
    element,
    fixed: { 'transform-origin': key === 'x' ? `${origin} center` : `center ${origin}` },
    at: ({ visible, stops }) => ({
      scale: String(1 - (NESTED_PX / innerWidth) * Math.min(visible / (stops[0]!.visible || 1), 1)),
    }),
  }
}
