import type { Frame } from '@drawer/core'
import { clamp } from '@drawer/core/internal'
import type { Instance } from '../driver/instance'
import { borrowAttribute, borrowStyles, type Styles } from '../util/borrow'
import { styleOf } from '../util/tree'
import { all, type Undo } from '../util/undo'
import type { Geometry } from './geometry'

/** How one element follows the drawer. */
export interface Track {
  element: HTMLElement
  /** What changes with the frame: only properties that the compositor can play. */
  at(frame: Frame): Styles
  /** Between the stops, `at` must change evenly with the px shown, but for a bend at each of these amounts. */
  bends?: number[]
  /** What it needs for as long as it follows. */
  fixed?: Styles
  /** Prepares the element for as long as it moves. */
  whileMoving?(): Undo
}

/** The size that a centred drawer grows from. */
const CENTER_SCALE = 0.94

const translate = (x: number, y: number) => ({ transform: `translate3d(${x}px, ${y}px, 0)` })

/** Chromium runs the main thread on every frame for an animated element that inherits from an animated parent. */
function fixBackground(bar: HTMLElement) {
  const { background } = styleOf(bar)
  return all(
    borrowStyles(bar, { '--drawer-bar': background }),
    !!background && borrowAttribute(bar, 'data-drawer-moving'),
  )
}

/** Holds the bar nearest to the screen's edge on that edge, until it meets the other bars. */
function pinTrack(drawer: Instance, content: HTMLElement, geometry: Geometry): Track | undefined {
  const { key, sign } = drawer.axis
  const element = key === 'y' && sign ? drawer.parts[sign > 0 ? 'footer' : 'header'] : undefined
  if (!element) return
  const least = styleOf(content).overflow === 'visible' ? -Infinity : 0
  return {
    element,
    bends: [geometry.bars, geometry.size],
    whileMoving: () => fixBackground(element),
    at({ visible, stops }) {
      const pinned = stops[0]!.point !== null || geometry.resizing
      const lift = pinned
        ? clamp(geometry.size - visible, least, Math.max(0, geometry.size - geometry.bars))
        : 0
      return translate(0, sign * (geometry.reserve.onContent() - lift))
    },
  }
}

/** The tracks of a drawer's own parts. Content's comes first. */
export function drawerTracks(drawer: Instance, content: HTMLElement, geometry: Geometry): Track[] {
  const { overlay } = drawer.parts
  const slide = ({ x, y }: Frame) => translate(x, y)
  const fade = ({ progress }: Frame) => ({
    transform: `scale(${CENTER_SCALE + (1 - CENTER_SCALE) * progress})`,
    opacity: String(progress),
  })
  return [
    { element: content, at: drawer.axis.sign ? slide : fade },
    overlay && { element: overlay, at: ({ dim }: Frame) => ({ opacity: String(dim) }) },
    pinTrack(drawer, content, geometry),
  ].filter((track) => !!track)
}
