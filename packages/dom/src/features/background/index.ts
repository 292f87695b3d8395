import { share } from '@drawer/core/internal'
import type { Feature, Running, Stage } from '../../contract'
import { writeStyles } from '../../platform/borrow'
import { layer, rule } from '../../platform/css'
import { listen, PASSIVE } from '../../platform/events'
import { withStyles } from '../../platform/stylesheets'
import { viewOf } from '../../platform/tree'
import { all, nothing } from '../../platform/undo'
import { makeCard, SHRINK_PX } from './card'
import { keepColour } from './colour'
import { findFixed } from './fixed-elements'

const styles = () => layer(rule('[data-drawer-backdrop]', 'background:var(--drawer-backdrop,#000)!important'))

/** The progress from which the page shrinks. */
const scalingStart = ({ options: { scaleBackground } }: Stage) =>
  (typeof scaleBackground === 'object' && scaleBackground.from) || 0

function recede(stage: Stage, page: HTMLElement, darkens: boolean): Running {
  const view = viewOf(page)
  const fixed = findFixed(page)
  let from = scalingStart(stage)
  let unmake = nothing

  function remake() {
    const { scale } = page.style
    unmake()
    unmake = makeCard(page, fixed)
    if (scale) writeStyles(page, { scale })
  }
  remake()

  return {
    update() {
      if (from !== (from = scalingStart(stage))) stage.redraw()
    },
    tracks() {
      const shrink = SHRINK_PX / view.innerWidth
      return [
        {
          element: page,
          at: ({ progress }) => ({ scale: String(1 - shrink * share(progress, from, 1)) }),
          bends: [from * stage.core.frame.stops.at(-1)!.visible],
        },
      ]
    },
    stop: all(() => unmake(), keepColour(page, darkens), listen(view, 'resize scroll', remake, PASSIVE)),
  }
}

/** With `scaleBackground`, shrinks what `selector` finds as the drawer rises. `darkens` is about what is behind that. */
export const background = /* @__PURE__ */ withStyles(
  styles,
  (selector: string, darkens: () => boolean = () => true): Feature => ({
    // In a stack, the lowest drawer that asks for it does so.
    when: (stage) => stage.stack().find((entry) => entry.read().scalesBackground) === stage.entry,
    start(stage) {
      const page = stage.content.ownerDocument.querySelector<HTMLElement>(selector)
      return page ? recede(stage, page, darkens()) : {}
    },
  }),
)
