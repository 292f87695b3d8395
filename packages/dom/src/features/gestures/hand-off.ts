import type { PointerSample } from '@drawer/core'
import { along, clamp, trackVelocity } from '@drawer/core/internal'
import type { Drawer, Gesture, Press } from '../../contract'
import { later } from '../../platform/events'
import { CURSOR_SLOP_PX, TAP_SLOP_PX } from '../../platform/touches'
import { all, nothing, type Undo } from '../../platform/undo'
import type { List } from './list'
import { chooseOwner, type Owner } from './owner'

/** Chromium reports no touch move within 15 px of the start. Applying that first step would look like a jump. */
const FIRST_STEP_PX = 16
/** Nearer than this to its target, a moving drawer is as good as at rest, and a touch does not catch it. */
const CATCH_PX = 2
/** Chromium starts a native fling a moment after the finger lifts; a frozen list has to outlast that. */
const THAW_MS = 100
/** A finger that flings a list often goes this far past its end. That speed was not meant for the drawer. */
const OVERRUN_PX = 48
/** On a busy page, Chromium's scroll position can be this many moves ahead of the touch events. */
const LEAD_MOVES = 3
/** A release that comes this long after the last move has no speed. */
const RESTED_MS = 1000

export interface GestureSetup extends Press {
  /** What scrolls under the pointer. */
  list: List
  /** Whether the drawer may move. If not, the gesture only keeps the page behind from scrolling. */
  draggable: boolean
  /** Whether the pointer is on the drawer itself, and so catches it in flight. */
  onDrawer: boolean
}

/** Shares one gesture between the drawer and the list under the finger, so that only one moves at a time. */
export function startGesture(
  drawer: Drawer,
  { down, list, touch, draggable, onDrawer }: GestureSetup,
): Gesture {
  const { core, axis, options } = drawer
  const finger = trackVelocity()
  const reveal = core.state.phase === 'closed'
  /** A flick that follows one of the list's is most likely meant for the list too. */
  const followsFling = list.wasFlung(down.time)
  /** Where the finger is and where it was at the two moves before, along the axis from `down`. */
  let now = { place: 0, time: down.time }
  let last = now
  let beforeLast = now
  /** `script` is the list, in a touch that the browser will not scroll. */
  let owner: Owner | 'script' | undefined
  /** Where the stroke that will choose the owner began. */
  let strokeStart = down
  /** While the list scrolls: where the finger will be when the list reaches either end, the closing one first. */
  let listEnds: [number, number] | undefined
  let movesAhead = 0
  /** How far the list is from its start, but for what a pan that we could not prevent has done to it. */
  let listPlace = 0
  let movesByScript = 0
  /** While core has the pointer: what the drawer showed at the start, and how far it has been moved since. */
  let hold: { from: number; travel: number } | undefined
  let scrolledByUs = false
  let thaw: Undo | undefined

  function sampleAt(time: number) {
    const offset = -axis.sign * hold!.travel
    // Core reads only the one on its axis.
    return { x: offset, y: offset, time }
  }
  const top = () => core.frame.stops.at(-1)!.visible
  /** How far the drawer rises before the list gets its turn. */
  const ceiling = () => ((options.expandToScroll ?? true) ? top() : drawer.currentStop().visible)
  const canRiseTo = (visible: number) => core.frame.visible < visible - CATCH_PX
  const isUndecided = () => !owner || owner === 'astray'

  function grab(time: number) {
    if (hold) return
    hold = { from: core.frame.visible, travel: 0 }
    core.pointerDown(sampleAt(time), { reveal })
  }

  function letGo() {
    if (hold) core.pointerCancel()
    hold = undefined
  }

  function decide(sample: PointerSample, place: number) {
    const stroke = { x: sample.x - strokeStart.x, y: sample.y - strokeStart.y }
    const length = Math.hypot(stroke.x, stroke.y)
    if (length < (touch ? TAP_SLOP_PX : CURSOR_SLOP_PX)) return
    // Neither the drawer nor a native scroll applies the slop. A drawer that was caught has none.
    const slop = hold ? 0 : touch ? FIRST_STEP_PX : CURSOR_SLOP_PX
    const start = owner ? last.place : clamp(place, -slop, slop)
    const listRoom = { open: list.room(1), closed: list.room(-1) }
    owner = chooseOwner(
      // A centred drawer has no axis, so every way is across.
      { along: along(axis, stroke), across: !axis.sign ? length : axis.key === 'x' ? stroke.y : stroke.x },
      {
        draggable,
        reveal,
        canRise: canRiseTo(ceiling()),
        listRoom,
        scrollsAcross: list.scrollsAcross(),
      },
    )
    if (owner === 'drawer') {
      listPlace = listRoom.closed
      takeOver(start)
    } else if (owner === 'astray') strokeStart = sample
    else {
      // Chromium locks a scroll that sets out sideways to that axis (SnapScrollController), so it has been prevented.
      if (owner === 'list' && strokeStart !== down) owner = 'script'
      listEnds = [start - listRoom.closed, start + listRoom.open]
      letGo()
    }
  }

  /** The drawer follows from `place` on, which the finger passed on its way to where it is now. */
  function takeOver(place: number) {
    owner = 'drawer'
    const msPerPx = (now.time - last.time) / (now.place - last.place || 1)
    last = { place, time: now.time - Math.abs((now.place - place) * msPerPx) }
    grab(last.time)
  }

  /** The browser is scrolling the list: the drawer takes over where that ends. */
  function watchList(place: number) {
    const towards = Math.sign(place - last.place)
    if (!draggable || !towards || list.room(towards)) return
    if (towards > 0 && !canRiseTo(top())) return
    const listEnd = listEnds![towards > 0 ? 1 : 0]
    // The finger has yet to get there. If that lasts, it is the list that has changed.
    if ((listEnd - place) * towards > 0 && movesAhead++ < LEAD_MOVES) return
    // The position can also reach us up to two moves late, so the end was passed somewhere within those.
    takeOver(clamp(listEnd, Math.min(beforeLast.place, place), Math.max(beforeLast.place, place)))
  }

  /** Takes back what a pan did before the list froze. */
  const undoPan = () => list.scroll(listPlace - list.room(-1))

  /** As `watchList`, with no browser to do the scrolling. */
  function scrollList(place: number, panning?: boolean) {
    // Later than this, it is the app that has scrolled the list.
    if (panning && movesByScript++ <= LEAD_MOVES) undoPan()
    const left = place - last.place - list.scroll(place - last.place)
    scrolledByUs = !left
    if (draggable && left && (left < 0 || canRiseTo(top()))) takeOver(place - left)
  }

  function distribute(distance: number) {
    const above = hold!.from + hold!.travel - ceiling()
    // The list gets what lies beyond the ceiling on the way up, and gives that back first on the way down.
    const offered =
      distance > 0
        ? clamp(above + distance, 0, distance)
        : scrolledByUs
          ? Math.min(0, distance + Math.max(above, 0))
          : 0
    const scrolled = offered && list.scroll(offered)
    if (offered) scrolledByUs = distance > 0 ? scrolledByUs || !!scrolled : scrolled === offered
    hold!.travel += distance - scrolled
  }

  if (draggable && onDrawer && core.motion && Math.abs(core.frame.visible - drawer.target()) > CATCH_PX)
    grab(down.time)

  return {
    isUndecided,
    dragged: () => owner === 'drawer',
    blocks: () => !!owner && owner !== 'list' && owner !== 'elsewhere',

    move(sample, panning) {
      const place = along(axis, sample) - along(axis, down)
      now = { place, time: sample.time }
      // Something else, such as Escape, has ended the drag.
      if (hold && core.state.phase !== 'dragging') [owner, hold] = ['nobody', undefined]
      if (isUndecided()) decide(sample, place)
      else if (owner === 'list') watchList(place)
      // iOS heeds only what the page does with the first move, so its pan can begin at any later one.
      if ((owner === 'drawer' || owner === 'script') && (panning || listEnds)) thaw ??= list.freeze()
      if (owner === 'script') scrollList(place, panning)
      if (owner === 'drawer') {
        if (panning && !listEnds && !scrolledByUs) undoPan()
        distribute(place - last.place)
        core.pointerMove(sampleAt(sample.time))
      }
      if (owner === 'astray' || owner === 'script') listPlace = list.room(-1)
      finger.add(place, sample.time)
      beforeLast = last
      last = now
    },

    end(time) {
      if (thaw) later(thaw, THAW_MS)
      if (time === undefined) {
        letGo()
        return nothing
      }
      const speed = finger.at(time)
      const scrolled = scrolledByUs || (!!listEnds && Math.abs(hold?.travel ?? 0) < OVERRUN_PX)
      // A speed that belongs to the list does not throw the drawer: core sees a finger that has rested.
      const still = scrolled || (followsFling && speed < 0)
      if (hold) core.pointerUp(sampleAt(still ? time + RESTED_MS : time))
      return all(scrolledByUs && list.fling(speed), scrolled && speed < 0 && list.watchFling(time))
    },
  }
}
