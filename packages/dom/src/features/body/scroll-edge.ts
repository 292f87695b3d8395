import type { Drawer } from '../../contract'
import { listen, nextFrame, PASSIVE } from '../../platform/events'
import { scrollRoom } from '../../platform/scrollers'
import { contentRootOf, viewOf } from '../../platform/tree'
import { all, follow, nothing, type Undo } from '../../platform/undo'

/** Keeps `state.scrollEdge` true to Body. */
export function watchScrollEdge(drawer: Drawer, body: HTMLElement): Undo {
  function read() {
    if (drawer.stage?.offers.reserve?.holdsList()) return
    const scrollEdge = !scrollRoom(body, 'y', -1) ? 'start' : scrollRoom(body, 'y', 1) ? 'middle' : 'end'
    if (scrollEdge !== drawer.state.scrollEdge) drawer.refresh({ scrollEdge })
  }

  // Rows that are added at the end, as by an endless list, move it away with no scroll event.
  const watchRows = follow(() => {
    const view = viewOf(body)
    let cancel = nothing
    const observer = new view.MutationObserver(() => {
      cancel()
      cancel = nextFrame(view, read)
    })
    observer.observe(contentRootOf(body), { childList: true, subtree: true })
    return all(
      () => observer.disconnect(),
      () => cancel(),
    )
  })

  return all(
    () => drawer.refresh({ scrollEdge: 'start' }),
    watchRows,
    listen(body, 'scroll', read, PASSIVE),
    drawer.controller.subscribe(({ phase, present, scrollEdge }) => {
      watchRows(present && scrollEdge === 'end')
      // A reversed list starts at its end, and a change of stop moves the end, both with no scroll event.
      if (phase === 'open') read()
    }),
  )
}
