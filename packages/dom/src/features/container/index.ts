import type { Feature, Running, Stage } from '../../contract'
import { borrowAttribute, borrowStyles, writeStyles } from '../../platform/borrow'
import { layer, rule } from '../../platform/css'
import { listen, PASSIVE } from '../../platform/events'
import { mayScroll, scrollSpan } from '../../platform/scrollers'
import { px } from '../../platform/sides'
import { adoptStyles, withStyles } from '../../platform/stylesheets'
import { contains } from '../../platform/tree'
import { all, follow } from '../../platform/undo'

// Rules and not inline styles, which a library that locks the container would save and put back too late.
const styles = () =>
  layer(
    // Paint containment makes it the box that fixed elements are placed in, and clips them to it.
    rule('[data-drawer-confines]', 'contain:paint!important'),
    ...['hidden', 'clip'].map((value) => rule(`[data-drawer-holds=${value}]`, `overflow:${value}!important`)),
  )

function confine(stage: Stage): Running {
  const { content } = stage
  const container = stage.container as HTMLElement
  // A bare portal host, with no box, confines nothing.
  if (container.matches('html, body') || !container.clientHeight || !contains(container, content)) return {}
  const layers = [content, stage.parts.overlay].filter((part) => !!part)

  // What is fixed inside a scroller scrolls with it, so it is moved back by as much.
  function offset() {
    const shift = (distance: number, part: HTMLElement) =>
      part === content && !stage.axis.sign ? `calc(${px(distance)} - 50%)` : px(distance)
    return (part: HTMLElement) => ({
      translate: `${shift(container.scrollLeft, part)} ${shift(container.scrollTop, part)}`,
    })
  }
  const scrollable = scrollSpan(container, 'y') > 0 || scrollSpan(container, 'x') > 0
  const isScroller = scrollable || mayScroll(container, 'y')
  // The part of the drawer that is out of view would let focus, or a wheel, scroll the container.
  const hold = follow(() => borrowAttribute(container, 'data-drawer-holds', scrollable ? 'hidden' : 'clip'))
  const update = () => hold(stage.currentStop().modal || !isScroller)
  adoptStyles(container)
  update()

  return {
    fit: () => ({ container }),
    update,
    stop: all(
      borrowAttribute(container, 'data-drawer-confines'),
      hold,
      ...layers.map((part) => scrollable && borrowStyles(part, offset()(part))),
      scrollable &&
        listen(
          container,
          'scroll',
          () => layers.forEach((part) => writeStyles(part, offset()(part))),
          PASSIVE,
        ),
    ),
  }
}

/** Confines a drawer to the container that it was portalled into. */
export const container = /* @__PURE__ */ withStyles<Feature>(styles, {
  when: (stage) => stage.container,
  start: confine,
})
