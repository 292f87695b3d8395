import type { Feature, Running, Stage } from '../../contract'
import { listen, nextFrame, PASSIVE } from '../../platform/events'
import { scrollRoom } from '../../platform/scrollers'
import { contentRootOf, viewOf } from '../../platform/tree'
import { all, follow, nothing } from '../../platform/undo'

function start(stage: Stage): Running {
  const body = stage.parts.body!

  function read() {
    if (stage.offers.reserve?.holdsList()) return
    const scrollEdge = !scrollRoom(body, 'y', -1) ? 'start' : scrollRoom(body, 'y', 1) ? 'middle' : 'end'
    if (scrollEdge !== stage.state.scrollEdge) stage.refresh({ scrollEdge })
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

  const stop = all(
    () => stage.refresh({ scrollEdge: 'start' }),
    watchRows,
    listen(body, 'scroll', read, PASSIVE),
    stage.controller.subscribe(({ phase, present, scrollEdge }) => {
      watchRows(present && scrollEdge === 'end')
      // A reversed list starts at its end, and a change of stop moves the end, both with no scroll event.
      if (phase === 'open') read()
    }),
  )
  // The Body of a view that is uncovered is where it was left.
  return { measured: () => void (stage.core.state.phase === 'open' && read()), stop }
}

/** Keeps `state.scrollEdge` true to Body. */
export const scrollEdge: Feature = { when: ({ parts }) => parts.body, start }
