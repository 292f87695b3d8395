import type { Feature } from '../../contract'
import { borrowAttribute } from '../../platform/borrow'
import { listen } from '../../platform/events'
import { scrolls } from '../../platform/scrollers'
import { findInside } from '../../platform/tree'
import { all, follow } from '../../platform/undo'

const TAB_STOP = ':is(a[href], button, input, select, textarea, [tabindex]):not(:disabled, [tabindex="-1"])'

/** Safari gives a scroller no tab stop, so a Body with nothing to focus could not be scrolled by keyboard. */
export const tabStop: Feature = {
  when: ({ parts }) => parts.body,
  start(stage) {
    const body = stage.parts.body!
    const give = follow(() => all(!body.hasAttribute('tabindex') && borrowAttribute(body, 'tabindex', '0')))
    // This searches all of Body, so it is done once for each size that the drawer comes to rest at.
    const look = () => give(scrolls(body, 'y') && !findInside(body, TAB_STOP))
    let lookedAt: number | undefined
    return {
      update() {
        if (stage.state.phase !== 'open' || lookedAt === stage.target()) return
        lookedAt = stage.target()
        look()
      },
      stop: all(
        give,
        // Its content may have changed since.
        listen(stage.content, 'keydown', ({ key }: KeyboardEvent) => key === 'Tab' && look()),
      ),
    }
  },
}
