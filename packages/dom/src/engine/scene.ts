import { sameItems } from '@drawer/core/internal'
import type { Drawer, Feature, Stage } from '../contract'
import { adoptStyles } from '../platform/stylesheets'
import { all } from '../platform/undo'
import { createGeometry } from './geometry'
import { createPainter } from './painter'
import { createRunner } from './runner'
import { drawersIn } from './stack'
import { ownTracks } from './tracks'

export type Scene = ReturnType<typeof startScene>

/**
 * Puts a drawer on screen: runs its `features`, measures it and paints it. `isWatched` says whether a user wants a call
 * on every frame.
 */
export function startScene(
  drawer: Drawer,
  content: HTMLElement,
  features: () => ReadonlySet<Feature>,
  isWatched: () => boolean,
) {
  const runner = createRunner()
  /** What the tracks were last made from. */
  let drawnFor: unknown[] = []

  const additions: Omit<Stage, keyof Drawer> = {
    content,
    get size() {
      return geometry.size
    },
    stretches: () => !!geometry.stretch?.isWhole,
    isStretching: () => !!geometry.stretch?.isUnderWay(drawer.core.frame),
    stretchedBy: (frame) => geometry.stretch!.by(frame),
    offers: runner.offers,
    stack: () => drawersIn(content.ownerDocument),
    remeasure: () => geometry.remeasure(),
    redraw: () => void (drawnFor = []),
  }
  const stage: Stage = Object.setPrototypeOf(additions, drawer)

  adoptStyles(content)
  const geometry = createGeometry(stage, runner, () => painter.unstretch())
  const painter = createPainter(stage, runner, isWatched)

  return {
    stage,
    /** Tells core how far the compositor has got. */
    catchUp: painter.catchUp,
    paint: painter.paint,

    /** Follows a change of state, options, parts or stack. */
    update() {
      runner.run(stage, features())
      geometry.update()
      for (const running of runner.running) running.update?.()

      const followers = runner.running.filter((running) => running.tracks)
      const inputs = [drawer.parts.overlay, ...followers, ...stage.stack()]
      if (sameItems(inputs, drawnFor)) return
      drawnFor = inputs
      painter.setTracks([
        ...ownTracks(stage),
        geometry.stretch!.track,
        ...followers.flatMap((running) => running.tracks!()),
      ])
    },

    /** Gives the page back. */
    stop: all(geometry.stop, painter.stop, () => runner.run(stage, new Set())),
  }
}
