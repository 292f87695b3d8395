import type { Frame } from '@drawer/core'
import { clamp } from '@drawer/core/internal'
import type { Instance } from '../driver/instance'
import type { Styles } from '../util/borrow'
import { styleOf } from '../util/tree'
import type { Geometry } from './geometry'

/** How one element follows the drawer. */
export interface Track {
  element: HTMLElement
  /** What changes with the frame: only properties that the compositor can play. */
  at(frame: Frame): Styles
  /** What it needs for as long as it follows. */
  fixed?: Styles
}

/** The size that a centred drawer grows from. */
const CENTER_SCALE = 0.94

const translate = (x: number, y: number) => ({ transform: `translate3d(${x}px, ${y}px, 0)` })

/** Holds the bar nearest to the screen's edge on that edge, until it meets the other bars. */
function pinTrack(drawer: Instance, content: HTMLElement, geometry: Geometry): Track | undefined {
  const { key, sign } = drawer.axis
  const element = key === 'y' && sign ? drawer.parts[sign > 0 ? 'footer' : 'header'] : undefined
  if (!element) return
  const least = styleOf(content).overflow === 'visible' ? -Infinity : 0
  return {
    element,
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
