// Turns the props of vaul's ports into Drawer's options.
import type { DrawerOptions, Frame, SnapPoint } from '@drawer/dom'

/** A share of the screen, or a length such as `'148px'`. */
export type Point = number | string

export interface VaulProps {
  /** Whether it starts open, with no entrance. @default false */
  defaultOpen?: boolean
  /** How much of the drawer shows at each place where it rests. */
  snapPoints?: readonly Point[]
  /** The index of the snap point at which the overlay is fully dark. @default the last */
  fadeFromIndex?: number
  /** Whether a swipe ends at most one snap point from where it began. @default false */
  snapToSequentialPoint?: boolean
  /** The share of its size by which a slow drag closes it. @default 0.25 */
  closeThreshold?: number
  /** Whether a swipe, Escape and a press outside close it. @default true */
  dismissible?: boolean
  /** Whether it stays above the on-screen keyboard. @default true */
  repositionInputs?: boolean
}

const UNITLESS = /^\d*\.?\d+$/

export const toSnapPoint = (point: Point) =>
  (typeof point === 'string' && UNITLESS.test(point) ? `${point}px` : point) as SnapPoint

const fadePoint = ({ snapPoints = [], fadeFromIndex = snapPoints.length - 1 }: VaulProps) =>
  snapPoints[fadeFromIndex] ?? snapPoints[snapPoints.length - 1]

export function toOptions(props: VaulProps, active: Point | null | undefined): DrawerOptions {
  const { snapPoints, dismissible = true, closeThreshold = 0.25 } = props
  const common = { appear: !props.defaultOpen, dismissible, avoidKeyboard: props.repositionInputs }
  if (!snapPoints?.length)
    return { ...common, draggable: dismissible, closeThreshold: Math.min(closeThreshold, 1) }
  return {
    ...common,
    snapPoints: snapPoints.map(toSnapPoint),
    snapPoint: active ? toSnapPoint(active) : null,
    dimFrom: toSnapPoint(fadePoint(props)!) || undefined,
    sequential: props.snapToSequentialPoint,
  }
}

/** vaul's `percentageDragged`: how far the overlay has faded, from 0 to 1. */
export function shareDragged({ visible, stops }: Frame, props: VaulProps) {
  const fade = fadePoint(props)
  const index = fade ? stops.findIndex((stop) => stop.point === toSnapPoint(fade)) : -1
  const dark = stops[index < 0 ? stops.length - 1 : index]?.visible ?? 0
  const clear = stops[index - 1]?.visible ?? 0
  return Math.min(Math.max((dark - visible) / (dark - clear) || 0, 0), 1)
}
