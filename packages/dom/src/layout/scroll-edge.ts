import type { Instance } from '../driver/instance'
import { listen, PASSIVE } from '../util/events'
import { all, type Undo } from '../util/undo'
import { scrollRoom } from './scrollers'

/** Keeps `state.scrollEdge` true to Body. */
export function watchScrollEdge(drawer: Instance, body: HTMLElement): Undo {
  function read() {
    const scrollEdge = !scrollRoom(body, 'y', -1) ? 'start' : scrollRoom(body, 'y', 1) ? 'middle' : 'end'
    if (scrollEdge !== drawer.state.scrollEdge) drawer.refresh({ scrollEdge })
  }
  return all(
    () => drawer.refresh({ scrollEdge: 'start' }),
    listen(body, 'scroll', read, PASSIVE),
    // A reversed list starts at its end, and a change of stop moves the end, both with no scroll event.
    drawer.controller.subscribe(({ phase }) => phase === 'open' && read()),
  )
}
