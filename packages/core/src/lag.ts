import type { Body } from './flight'
import type { Layout } from './layout'
import type { Frame, Measurement, Stop } from './types'

/** A measurement, with what the browser layer also knows. */
export interface Placement extends Measurement {
  /** How far down the screen the point is that the drawer is laid out from. A keyboard moves it. */
  origin?: number | undefined
  /** Its size across the axis. */
  breadth?: number | undefined
  /** Whether it is the screen that has changed, which is followed at once. By default, whether `viewport` has. */
  sudden?: boolean | undefined
}

/**
 * A layout changes in one step, and the drawer follows over time. This is how far each figure, as it is drawn, is
 * still from its measured value. Each travels as the drawer does, so one that rests on a stop stays exactly on it.
 */
export type Lag = Record<string, Body>

/** The lengths of a layout that frames are drawn from: these, and each stop's under the name of its point. */
type Figure = 'size' | 'origin' | 'breadth' | 'top' | 'clear' | 'dark'

function figuresOf({ size, origin, breadth, top, dimming, stops }: Layout) {
  const [clear, dark] = dimming ?? []
  const figures: Record<string, number | undefined> = { size, origin, breadth, top, clear, dark }
  for (const { point, visible } of stops) figures[`${point}`] = visible
  return figures
}

/** The lag that leaves all drawn as it was, though the layout has changed. */
export function lagBehind(before: Layout, after: Layout, lag: Lag | undefined) {
  const old = figuresOf(before)
  for (const [name, value] of Object.entries(figuresOf(after))) {
    const change = old[name]! - value!
    const { visible = 0, velocity = 0 } = lag?.[name] ?? {}
    if (change) lag = { ...lag, [name]: { visible: visible + change, velocity } }
  }
  return lag
}

/** A frame's lag, while it has any. */
export const lagIn = (frame: Frame) => (frame as { lag?: Lag }).lag

/** By how many px a frame draws a figure larger than it was measured. */
export const lagOf = (frame: Frame, figure: Figure | Stop['point']) =>
  lagIn(frame)?.[`${figure}`]?.visible ?? 0

/** How many px a stop shows, as far as a frame has followed it. */
export const placeOfStop = (frame: Frame, stop: Stop) => stop.visible + lagOf(frame, stop.point)
