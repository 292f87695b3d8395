import type { Part } from '../../contract'
import { at, byEdge, layer, rule } from '../../platform/css'
import { listen } from '../../platform/events'
import { withStyles } from '../../platform/stylesheets'
import { all } from '../../platform/undo'
import { listenForGestures } from './input'
import { passTapThrough } from './pass-tap'

const swipeArea = '[data-drawer-swipe-area]'

const styles = () =>
  layer(
    rule(swipeArea, 'position:fixed;z-index:49'),
    byEdge(({ edge, size, inset }) =>
      rule(
        swipeArea + at(edge),
        `inset:${inset};${size}:20px;touch-action:pan-${size === 'width' ? 'y' : 'x'} pinch-zoom`,
      ),
    ),
    rule(`${swipeArea}[data-state=open]`, 'pointer-events:none!important'),
  )

/** A strip along the screen's edge, from which a swipe pulls a closed drawer out. */
export const swipeAreaPart = /* @__PURE__ */ withStyles<Part>(styles, {
  name: 'swipe-area',
  attributes: ({ state }) => ({
    'data-direction': state.direction,
    'aria-hidden': 'true',
    'data-state': state.open ? 'open' : 'closed',
  }),
  bind: (drawer, strip) => all(listenForGestures(drawer, strip), listen(strip, 'click', passTapThrough)),
})
