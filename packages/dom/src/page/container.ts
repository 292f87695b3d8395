import type { Instance } from '../driver/instance'
import { mayScroll, scrollSpan } from '../layout/scrollers'
import { px } from '../layout/sides'
import { borrowStyles, writeStyles } from '../util/borrow'
import { listen, PASSIVE } from '../util/events'
import { contains } from '../util/tree'
import { all, type Undo } from '../util/undo'

/** Confines a drawer to the container that it was portalled into. A bare portal host, with no box, confines nothing. */
export function confine(
  drawer: Instance,
  content: HTMLElement,
): { container: HTMLElement; undo: Undo } | undefined {
  const container = drawer.container as HTMLElement | undefined
  if (
    !container ||
    drawer.contentOptions.bare ||
    container.matches('html, body') ||
    !container.clientHeight ||
    !contains(container, content)
  )
    return
  const layers = [content, drawer.parts.overlay].filter((layer) => !!layer)

  // What is fixed inside a scroller scrolls with it, so it is moved back by as much.
  function offset() {
    const shift = (distance: number, layer: HTMLElement) =>
      layer === content && !drawer.axis.sign ? `calc(${px(distance)} - 50%)` : px(distance)
    return (layer: HTMLElement) => ({
      translate: `${shift(container!.scrollLeft, layer)} ${shift(container!.scrollTop, layer)}`,
    })
  }
  const scrollable = scrollSpan(container, 'y') > 0 || scrollSpan(container, 'x') > 0
  // The part of the drawer that is out of view would let focus, or a wheel, scroll the container.
  const held = drawer.state.modal || !(scrollable || mayScroll(container, 'y'))

  return {
    container,
    undo: all(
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
