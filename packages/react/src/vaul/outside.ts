import { all, listen, type Drawer } from '@drawer/dom/internal'
import { ask } from './ask'
import type { ContentHandlers } from './types'

/**
 * Tells Content's handlers of presses and focus outside it. It closes nothing. Outside goes by React's tree, so
 * what Content renders through a portal is inside.
 */
export function createOutside(drawer: Drawer, handlers: () => ContentHandlers) {
  const inside = new WeakSet<Event>()
  /** By click: whether its press was let pass. */
  const verdicts = new WeakMap<Event, boolean>()
  let press: Event | undefined

  const isOutside = (event: Event) =>
    drawer.state.isTop && !inside.has(event) && !event.composedPath().includes(drawer.parts.content!)

  /** Nothing outside closes a non-modal drawer, and vaul shows that to `onInteractOutside`. */
  const preventIfLive = (event: Event) => drawer.state.modal || event.preventDefault()

  function askAboutPress(event: Event) {
    const { onPointerDownOutside, onInteractOutside } = handlers()
    return ask(
      event.target!,
      'dismissableLayer.pointerDownOutside',
      [onPointerDownOutside, preventIfLive, onInteractOutside],
      event,
    )
  }

  /** A click can come with no press, as from a screen reader. */
  function passes(click: Event) {
    if (!verdicts.has(click)) verdicts.set(click, askAboutPress(press ?? click))
    press = undefined
    return verdicts.get(click)!
  }

  function onPointerDown(event: PointerEvent) {
    press = isOutside(event) ? event : undefined
    // A main press waits for its click, since it may yet become a drag or a scroll. Other buttons have none.
    if (press && event.button) passes(event)
  }

  function onFocusIn(event: FocusEvent) {
    // A press moves focus too, and is told of once.
    if (press || !isOutside(event)) return
    const { onFocusOutside, onInteractOutside } = handlers()
    ask(
      event.target!,
      'dismissableLayer.focusOutside',
      [onFocusOutside, preventIfLive, onInteractOutside],
      event,
    )
  }

  return {
    passes,
    markInside: ({ nativeEvent }: { nativeEvent: Event }) => void inside.add(nativeEvent),
    watch: (document: Document) =>
      all(
        () => (press = undefined),
        listen(document, 'pointerdown', onPointerDown),
        listen(document, 'click', (click) => press && passes(click)),
        listen(document, 'pointercancel keydown', () => (press = undefined)),
        listen(document, 'focusin', onFocusIn),
      ),
  }
}
