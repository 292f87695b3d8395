import type { Feature, Stage } from '../../contract'
import { writeAttribute } from '../../platform/borrow'
import { layer, placed, rule, scrolling } from '../../platform/css'
import { listen, PASSIVE } from '../../platform/events'
import { scrolls } from '../../platform/scrollers'
import { withStyles } from '../../platform/stylesheets'
import { isIos, isZoomedIn } from '../../platform/touches'
import { childrenOf, contentRootOf, viewOf } from '../../platform/tree'
import { all } from '../../platform/undo'

/** More children than this hardly fit. */
const WATCHED_CHILDREN = 50

const styles = () =>
  layer(
    // iOS sends no events for a touch that interrupts a bounce, so a pull just after a fling would be lost.
    '[data-drawer-overflows]{overscroll-behavior:none}',
    // From a scroller with nothing to scroll it pans the page (WebKit bug 243452). Only preventing the first move
    // would stop that, and the first move may be a px of a tap, which then makes no click.
    rule('[data-drawer-overflows=false]', 'touch-action:pinch-zoom'),
  )

/** Body, or a Content that scrolls for want of one. */
const scrollerOf = ({ content, parts }: Stage) =>
  parts.body ?? (content.matches(scrolling + placed) && content)

/** Tells the styles, on iOS, whether a finger on Body has anything to scroll. */
export const iosBody = /* @__PURE__ */ withStyles<Feature>(styles, {
  when: (stage) => isIos(viewOf(stage.content)) && scrollerOf(stage),
  start(stage) {
    const body = scrollerOf(stage) as HTMLElement
    const view = viewOf(body)
    const write = (value?: string) => writeAttribute(body, 'data-drawer-overflows', value)
    const look = () => write(String(scrolls(body, 'y') || scrolls(body, 'x') || isZoomedIn(view)))
    const sizes = new view.ResizeObserver(look)
    const children = new view.MutationObserver(watch)

    function watch() {
      sizes.disconnect()
      for (const element of [body, ...childrenOf(body, WATCHED_CHILDREN)]) sizes.observe(element)
    }

    watch()
    children.observe(contentRootOf(body), { childList: true })
    // A hand-off keeps it from scrolling for a moment, by a style.
    children.observe(body, { childList: true, attributeFilter: ['style'] })
    return {
      // `scrollable` may depend on the state.
      update: () => stage.state.phase === 'open' && look(),
      stop: all(
        write,
        () => sizes.disconnect(),
        () => children.disconnect(),
        // For whatever the observers have missed.
        listen(body, 'touchend', look, PASSIVE),
      ),
    }
  },
})
