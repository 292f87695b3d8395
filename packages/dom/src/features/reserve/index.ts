import type { Axis } from '@drawer/core'
import type { Feature, Running, Stage } from '../../contract'
import { findMainScroller, isReversed, scrollBy } from '../../platform/scrollers'
import { keepRowsOnEdge, type EdgeRows, type List } from './edge-rows'
import { createPadding } from './padding'

const deepestOf = ({ size, core }: Stage) => size - core.frame.stops[0]!.visible

function findList(stage: Stage): List | undefined {
  const { axis, parts, content } = stage
  const deepest = deepestOf(stage)
  const scroller = deepest >= 1 && axis.key === 'y' && findMainScroller(parts.body ?? content, axis.key)
  if (!scroller) return
  return {
    padding: createPadding(scroller, axis),
    deepest,
    startsAtEdge: isReversed(scroller, axis.key) === axis.sign > 0,
    // Content's own padding is written into the keyframes of its bars.
    repads: scroller !== content,
  }
}

/** Where a list was scrolled to, which taking its padding away may lose. */
function notePlace({ padding, deepest, startsAtEdge }: List, rows: EdgeRows, axis: Axis) {
  const { scroller, amount } = padding
  const beyondRows = startsAtEdge ? padding.room() - amount : undefined
  return {
    scroller,
    top: scroller.scrollTop,
    axis,
    deepest,
    beyondRows,
    clung: !startsAtEdge || rows.clings(),
  }
}

function start(stage: Stage): Running {
  let list: List | undefined
  let rows: EdgeRows | undefined
  let axis = stage.axis
  let place: ReturnType<typeof notePlace> | undefined
  /** How much was off screen at the stop that room was last made for. */
  let madeFor = 0
  const hiddenAtStop = () => stage.size - stage.currentStop().visible

  function clear() {
    place = list && notePlace(list, rows!, axis)
    list?.padding.set(0)
  }

  function makeRoom(bodyHeight?: number) {
    ;({ axis } = stage)
    madeFor = hiddenAtStop()
    if (bodyHeight && list && list.padding.scroller === stage.parts.body) {
      list.padding.resize(bodyHeight)
      list.deepest = deepestOf(stage)
    } else list = findList(stage)
    if (madeFor >= 1) list?.padding.set(madeFor)
    if (place && place.scroller.scrollTop !== place.top)
      scrollBy(place.scroller, 'y', place.top - place.scroller.scrollTop)
    const before = place?.axis === axis ? place : undefined
    // Where the scroll position counts from the padded side, other padding would shift the rows. Padding that
    // changes along with the drawer's size only makes up for that.
    if (
      before?.beyondRows !== undefined &&
      list?.padding.scroller === before.scroller &&
      list.deepest === before.deepest
    )
      list.padding.leaveRoom(before.beyondRows + list.padding.amount)
    rows = list && keepRowsOnEdge(list, before?.clung ?? true)
  }

  return {
    offers: {
      reserve: {
        onContent: () => (list?.padding.scroller === stage.content ? list.padding.amount : 0),
        holdsList: () => !!rows?.clings() && list!.padding.room() > 0,
      },
    },
    beforeMeasure: clear,
    measured: makeRoom,
    refit(bodyHeight) {
      clear()
      return () => makeRoom(bodyHeight)
    },
    // The room grows as a move sets out and shrinks once it has ended, so that no drag waits for a layout.
    update() {
      const { phase, open } = stage.core.state
      const lacking = hiddenAtStop() - (list?.padding.hidden ?? madeFor)
      if (phase === 'open' ? Math.abs(lacking) >= 1 : open && phase !== 'dragging' && lacking >= 1) {
        clear()
        makeRoom()
        stage.redraw()
      }
    },
    paint: ({ visible }) => rows?.follow(stage.size - visible),
    wantsFrames: () => !!rows?.lags(stage.size - stage.target()),
    stop: () => list?.padding.set(0),
  }
}

/**
 * Below its top stop, part of a drawer is off screen. Resizing it to fit would cost a layout on every move, so
 * its scroller gets that much padding instead.
 */
export const reserve: Feature = { start }
