import type { Feature, Running, Stage } from '../../contract'
import { borrowStyles, writeStyles } from '../../platform/borrow'
import { listen, PASSIVE } from '../../platform/events'
import { mayScroll, scrollSpan } from '../../platform/scrollers'
import { px } from '../../platform/sides'
import { contains } from '../../platform/tree'
import { all } from '../../platform/undo'

function confine(stage: Stage): Running {
  const { content } = stage
  const container = stage.container as HTMLElement
  // A bare portal host, with no box, confines nothing.
  if (container.matches('html, body') || !container.clientHeight || !contains(container, content)) return {}
  const layers = [content, stage.parts.overlay].filter((layer) => !!layer)

  // What is fixed inside a scroller scrolls with it, so it is moved back by as much.
  function offset() {
    const shift = (distance: number, layer: HTMLElement) =>
      layer === content && !stage.axis.sign ? `calc(${px(distance)} - 50%)` : px(distance)
    return (layer: HTMLElement) => ({
      translate: `${shift(container.scrollLeft, layer)} ${shift(container.scrollTop, layer)}`,
    })
  }
  const scrollable = scrollSpan(container, 'y') > 0 || scrollSpan(container, 'x') > 0
  // The part of the drawer that is out of view would let focus, or a wheel, scroll the container.
  const held = stage.state.modal || !(scrollable || mayScroll(container, 'y'))

  return {
    fit: () => ({ container }),
    stop: all(
      // Paint containment makes it the box that fixed elements are placed in, and clips them to it.
      borrowStyles(container, {
        contain: 'paint',
        ...(held && { overflow: scrollable ? 'hidden' : 'clip' }),
      }),
      ...layers.map((layer) => scrollable && borrowStyles(layer, offset()(layer))),
      scrollable &&
        listen(
          container,
          'scroll',
          () => layers.forEach((layer) => writeStyles(layer, offset()(layer))),
          PASSIVE,
        ),
    ),
  }
}

/** Confines a drawer to the container that it was portalled into. */
export const container: Feature = { when: (stage) => stage.container, start: confine }
