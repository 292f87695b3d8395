import type { Stage } from '../../contract'
import { CAPTURE, listen, pathOf, prevent } from '../../platform/events'
import { viewOf } from '../../platform/tree'
import type { Undo } from '../../platform/undo'

/**
 * A key goes on after its keydown: it types or presses, repeats, and comes up. If it has closed the drawer, all that
 * would reach whatever has focus next, and Enter would press the opener. So this may outlast the drawer, by one key.
 */
export const confineKeys = (stage: Stage): Undo =>
  listen(
    stage.content,
    'keydown',
    ({ repeat }: KeyboardEvent) => {
      if (repeat) return
      const stop = listen(viewOf(stage.content), 'keydown keypress keyup', onRest, CAPTURE)

      function onRest(event: KeyboardEvent) {
        const isNext = event.type === 'keydown' && !event.repeat
        if (isNext || event.type === 'keyup') stop()
        if (!isNext && !stage.state.open && !pathOf(event).includes(stage.content)) prevent(event)
      }
    },
    CAPTURE,
  )
