import { body } from '../../platform/css'
import { BLOCKING, CAPTURE, listen, prevent } from '../../platform/events'
import { viewOf } from '../../platform/tree'
import { all, nothing, type Undo } from '../../platform/undo'
import type { Session } from './session'

/** Libraries that sort a list by touch pick a row up after a hold of about this long. */
const HOLD_MS = 150

/** By index: Chromium's iterator over a TouchList is a tenth of the script of a move. */
function findTouch(touches: TouchList, identifier: number) {
  for (let index = 0; index < touches.length; index++)
    if (touches[index]!.identifier === identifier) return touches[index]
}

/** Runs `task` once `event`, which is still being captured, has passed the listeners of the last of `nodes` to get it. */
function afterListeners(event: Event, nodes: EventTarget[], task: () => void): Undo {
  const isLast = (node: EventTarget) => event.cancelBubble || node === nodes.at(-1)
  const undo: Undo = all(
    ...nodes.map((node) => listen(node, event.type, () => isLast(node) && (undo(), task()), BLOCKING)),
  )
  return undo
}

/**
 * Carries a finger's gesture by touch events, which go on during a native scroll where pointer events are cancelled.
 * A script that prevents a move before the gesture has an owner has claimed it.
 */
export function followTouch({ gesture, surface, path, move, finish }: Session, start: TouchEvent): Undo {
  const view = viewOf(surface)
  const target = path[0]!
  const { identifier } = start.changedTouches[0]!
  const startedAt = performance.now()
  let held: boolean | undefined
  let pointerMove: Event | undefined
  let cancelWait = nothing

  const stopWatchingPointer = listen(view, 'pointermove', (event) => (pointerMove = event), CAPTURE)

  function apply(event: TouchEvent) {
    const touch = findTouch(event.changedTouches, identifier)
    if (touch) move(event, touch, !event.cancelable)
    if (gesture.blocks()) prevent(event)
  }

  function onMove(event: TouchEvent) {
    // A second finger makes a pinch, unless the first is already dragging.
    if (event.touches.length > 1 && !gesture.dragged()) return finish()
    if (!gesture.isUndecided()) return apply(event)

    // What prevents a move outside the drawer is a scroll lock, unless the finger has rested for it to pick a row up.
    held ||= !gesture.blocks() && performance.now() - startedAt > HOLD_MS
    const inside = path.find((element) => element.matches(body)) ?? surface
    const nodes = !target.isConnected ? [target] : held ? event.composedPath().slice(0, -1) : [target, inside]
    cancelWait()
    cancelWait = afterListeners(event, nodes, () => {
      if (event.defaultPrevented || pointerMove?.defaultPrevented) return finish()
      apply(event)
      if (!gesture.isUndecided()) stopWatchingPointer()
    })
  }

  function onEnd(event: TouchEvent) {
    if (findTouch(event.changedTouches, identifier)) finish(event.type === 'touchend' ? event : undefined)
  }

  return all(
    () => cancelWait(),
    stopWatchingPointer,
    // On the target itself, which goes on getting its events after a virtual list has removed it.
    listen(target, 'touchmove', onMove, { ...CAPTURE, ...BLOCKING }),
    listen(target, 'touchend touchcancel', onEnd, BLOCKING),
  )
}
