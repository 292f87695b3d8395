import { clamp } from '@drawer/core/internal'
import type { Feature, Stage, Track } from '../../contract'
import { borrowAttribute, borrowStyles } from '../../platform/borrow'
import { translate } from '../../platform/sides'
import { styleOf } from '../../platform/tree'
import { all } from '../../platform/undo'

/** Chromium runs the main thread on every frame for an animated element that inherits from an animated parent. */
function fixBackground(bar: HTMLElement) {
  const { background } = styleOf(bar)
  return all(
    borrowStyles(bar, { '--drawer-bar': background }),
    !!background && borrowAttribute(bar, 'data-drawer-moving'),
  )
}

const edgeBarOf = ({ axis: { key, sign }, parts }: Stage) =>
  key === 'y' && sign ? parts[sign > 0 ? 'footer' : 'header'] : undefined

/** `bars` is the height of all the parts that never scroll. */
function pinTrack(stage: Stage, element: HTMLElement, bars: number): Track {
  const least = styleOf(stage.content).overflow === 'visible' ? -Infinity : 0
  const { size, axis } = stage
  return {
    element,
    bends: [bars, size],
    whileMoving: () => fixBackground(element),
    at({ visible, stops }) {
      const pinned = stops[0]!.point !== null || stage.resizing
      const lift = pinned ? clamp(size - visible, least, Math.max(0, size - bars)) : 0
      return translate(0, axis.sign * ((stage.offers.reserve?.onContent() ?? 0) - lift))
    },
  }
}

/** Holds the bar nearest to the screen's edge on that edge, until it meets the other bars. */
export const pinnedBar: Feature = {
  when: edgeBarOf,
  start(stage) {
    let bars = 0
    return {
      measured() {
        const { handle, header, footer } = stage.parts
        bars = [handle, header, footer].reduce((sum, bar) => sum + (bar?.offsetHeight ?? 0), 0)
      },
      tracks: () => [pinTrack(stage, edgeBarOf(stage)!, bars)],
    }
  },
}
