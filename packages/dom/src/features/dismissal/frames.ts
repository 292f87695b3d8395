import { CAPTURE, later, listen } from '../../platform/events'
import { contains, focusedIn, viewOf } from '../../platform/tree'
import { all, nothing, type Undo } from '../../platform/undo'

/** Runs `effect` on the window of `scope`, and on that of each same-origin iframe in it while that has focus. */
export function inEachWindow(scope: HTMLElement, effect: (view: Window) => Undo): Undo {
  const view = viewOf(scope)
  let leave = nothing
  let cancel = nothing

  function enter() {
    const frame = focusedIn(scope.ownerDocument) as HTMLIFrameElement | null
    const root = contains(scope, frame) && frame!.contentDocument?.documentElement
    leave()
    leave = root ? all(inEachWindow(root, effect), listen(viewOf(root), 'blur', soon)) : nothing
  }

  // Firefox has yet to update `activeElement` as a window loses focus.
  function soon() {
    cancel()
    cancel = later(enter)
    enter()
  }

  enter()
  return all(
    () => (cancel(), leave()),
    effect(view),
    listen(view, 'blur', soon),
    // An iframe that navigates has a new window.
    listen(scope, 'load', enter, CAPTURE),
  )
}
