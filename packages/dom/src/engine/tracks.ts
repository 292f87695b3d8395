import type { Frame } from '@drawer/core'
import { lagIn, lagOf } from '@drawer/core/internal'
import type { Stage, Track } from '../contract'
import { amount, translate } from '../platform/sides'
import { styleOf } from '../platform/tree'

/** The size that a centred drawer grows from. */
const CENTER_SCALE = 0.94

function contentTrack(stage: Stage): Track {
  const { content, core, axis } = stage
  const { point } = stage.currentStop()
  // Under another drawer it is scaled down, and so is any move of its own. A keyboard's must come out whole.
  const receded = (axis.key === 'y' && lagIn(core.frame) && amount(styleOf(content).scale)) || 1

  function at(frame: Frame) {
    const origin = lagOf(frame, 'origin')
    const place = {
      x: frame.x,
      y: frame.y + origin + (origin - axis.sign * lagOf(frame, point)) * (1 / receded - 1),
    }
    place[axis.key] += axis.sign * stage.stretchedBy(frame)
    const slide = translate(place.x, place.y)
    if (axis.sign) return slide
    const scale = `scale(${CENTER_SCALE + (1 - CENTER_SCALE) * frame.progress})`
    return { transform: `${slide.transform} ${scale}`, opacity: String(frame.progress) }
  }
  return { element: content, at }
}

/** The tracks that every drawer has. Content's comes first: its animation is the clock. */
export function ownTracks(stage: Stage): Track[] {
  const { overlay } = stage.parts
  return [
    contentTrack(stage),
    ...(overlay ? [{ element: overlay, at: ({ dim }: Frame) => ({ opacity: String(dim) }) }] : []),
  ]
}
