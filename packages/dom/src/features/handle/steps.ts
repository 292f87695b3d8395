import type { Stop } from '@drawer/core'
import { along, compareStops } from '@drawer/core/internal'
import type { Drawer } from '../../contract'
import { isVirtualClick } from './virtual-click'

const ARROWS: Record<string, { x: number; y: number }> = {
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
}

/** The nearest stop that shows more (1) or less (-1) than the present one. */
function neighbour(drawer: Drawer, towards: number) {
  const beyond = drawer.core.frame.stops.filter(
    (stop) => compareStops(stop, drawer.currentStop()) * towards > 0,
  )
  return beyond.at(towards > 0 ? 0 : -1)
}

function goTo({ core }: Drawer, stop: Stop | undefined) {
  if (stop?.point) core.snapTo(stop.point, 'handle')
}

/** Where the drawer rests, as a share of its highest point. A percentage needs no translation. */
export function describePlace({ core, currentStop }: Drawer) {
  const highest = core.frame.stops.at(-1)?.visible
  return core.state.snapIndex >= 0 && !!highest && `${Math.round((100 * currentStop().visible) / highest)}%`
}

export function pressHandle(drawer: Drawer, event: MouseEvent) {
  const { core, options } = drawer
  if (core.state.snapIndex >= 0) return goTo(drawer, neighbour(drawer, 1) ?? core.frame.stops[0])
  // With nothing to step through, Handle stands in for the swipe that a keyboard or a screen reader cannot make.
  if (isVirtualClick(event) && (options.closeOnSwipe ?? options.dismissible ?? true))
    core.close(undefined, 'close')
}

export function pressHandleKey(drawer: Drawer, event: KeyboardEvent) {
  const arrow = ARROWS[event.key]
  const towards = arrow && along(drawer.axis, arrow)
  if (!towards || event.defaultPrevented || drawer.state.snapIndex < 0) return
  event.preventDefault()
  drawer.act(() => goTo(drawer, neighbour(drawer, towards)), { event })
}
