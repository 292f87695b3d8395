import type { Frame } from '@drawer/core'
import type { Stage, Track } from '../contract'
import { translate } from '../platform/sides'

/** The size that a centred drawer grows from. */
const CENTER_SCALE = 0.94

const slide = ({ x, y }: Frame) => translate(x, y)

const fade = ({ progress }: Frame) => ({
  transform: `scale(${CENTER_SCALE + (1 - CENTER_SCALE) * progress})`,
  opacity: String(progress),
})

/** The tracks that every drawer has. Content's comes first: its animation is the clock. */
export const ownTracks = ({ content, axis, parts: { overlay } }: Stage): Track[] => [
  { element: content, at: axis.sign ? slide : fade },
  ...(overlay ? [{ element: overlay, at: ({ dim }: Frame) => ({ opacity: String(dim) }) }] : []),
]
