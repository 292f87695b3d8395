import { clamp, lagOf } from '@drawer/core/internal'
import type { Feature, Stage, Track } from '../../contract'
import { borrowAttribute, borrowStyles } from '../../platform/borrow'
import { translate } from '../../platform/sides'
import { styleOf } from '../../platform/tree'
import { all } from '../../platform/undo'

/** Chromium runs the main thread on every frame for an animated element that inherits from an animated parent. */
function fixBackground(bar: HTMLElement, mode: string) {
  const { background } = styleOf(bar)
  return all(
    borrowStyles(bar, { '--drawer-bar': background }),
    !!background && borrowAttribute(bar, 'data-drawer-moving', mode),
  )
}

const edgeBarOf = ({ axis: { key, sign }, parts }: Stage) =>
  key === 'y' && sign ? parts[sign > 0 ? 'footer' : 'header'] : undefined

/** `bars` is the height of all the parts that never scroll. */
function pinTrack(stage: Stage, element: HTMLElement, bars: number): Track {
  const least = styleOf(stage.content).overflow === 'visible' ? -Infinity : 0
  const { size, axis } = stage
  const { frame } = stage.core
  // A keyboard that has gone leaves Footer above the screen's edge for a while, with rows under it.
  const covers = lagOf(frame, 'origin') < 0 && !stage.isStretching()
  return {
    element,
    bends: [bars, size + stage.stretchedBy(frame)],
    whileMoving: () => fixBackground(element, covers ? 'covers' : ''),
    at(frame) {
      const drawn = size + stage.stretchedBy(frame)
      // Without points it moves with the drawer, from the end of the size that the drawer seems to have.
      const end = frame.stops[0]!.point === null ? size + lagOf(frame, 'size') : frame.visible
      const lift = clamp(drawn - end, least, Math.max(0, drawn - bars))
      return translate(0, axis.sign * ((stage.offers.reserve?.onContent() ?? 0) - lift))
    },
  }
}

/** Holds the bar nearest to the screen's edge on that edge, until it meets the other bars. */
export const pinnedBar: Feature = {
  when: edgeBarOf,
  start(stage) {
    let bars = 0
    function measureBars() {
      const { handle, header, footer } = stage.parts
      bars = [handle, header, footer].reduce((sum, bar) => sum + (bar?.offsetHeight ?? 0), 0)
    }
    return {
      measured: measureBars,
      refit: () => measureBars,
      tracks: () => [pinTrack(stage, edgeBarOf(stage)!, bars)],
    }
  },
}
