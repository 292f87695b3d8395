import type { Instance } from '../driver/instance'
import { scrolls } from '../layout/scrollers'
import { borrowAttribute } from '../util/borrow'
import { listen } from '../util/events'
import { findInside } from '../util/tree'
import { all, follow } from '../util/undo'

const TAB_STOP = ':is(a[href], button, input, select, textarea, [tabindex]):not(:disabled, [tabindex="-1"])'

/** Safari gives a scroller no tab stop, so a Body with nothing to focus could not be scrolled by keyboard. */
export function createScrollerStop({ parts }: Instance, content: HTMLElement) {
  const stop = follow((body: HTMLElement) =>
    all(!body.hasAttribute('tabindex') && borrowAttribute(body, 'tabindex', '0')),
  )
  function update() {
    const { body } = parts
    stop(body && scrolls(body, 'y') && !findInside(body, TAB_STOP) && body)
  }
  return {
    update,
    stop: all(
      stop,
      // Its content may have changed since.
      listen(content, 'keydown', ({ key }: KeyboardEvent) => key === 'Tab' && update()),
    ),
  }
}
