import type { Instance } from '../driver/instance'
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
  const { scrollTop, scrollLeft } = container

  // What is fixed inside a scroller scrolls with it, so it is moved back by as much.
  function offset() {
    const shift = (distance: number, layer: HTMLElement) =>
      layer === content && !drawer.axis.sign ? `calc(${px(distance)} - 50%)` : px(distance)
    return (layer: HTMLElement) => ({
      translate: `${shift(container!.scrollLeft, layer)} ${shift(container!.scrollTop, layer)}`,
    })
  }
  const scrollable = container.scrollHeight > container.clientHeight || scrollTop || scrollLeft

  return {
    container,
    undo: all(
      // Paint containment makes it the box that fixed elements are placed in, and clips them to it.
      borrowStyles(container, {
        contain: 'paint',
        ...(drawer.state.modal && scrollable && { overflow: 'hidden' }),
      }),
      ...layers.map((layer) => !!scrollable && borrowStyles(layer, offset()(layer))),
      !!scrollable &&
        listen(
          container,
          'scroll',
          () => layers.forEach((layer) => writeStyles(layer, offset()(layer))),
          PASSIVE,
        ),
    ),
  }
}
