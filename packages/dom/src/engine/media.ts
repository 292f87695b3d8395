import { resolveAxis } from '@drawer/core'
import type * as Core from '@drawer/core'
import { sameItems } from '@drawer/core/internal'
import type { Drawer, DrawerOptions } from '../contract'
import { listen } from '../platform/events'
import { mediaAllows } from '../platform/media'
import { ancestry, styleOf, viewOf } from '../platform/tree'
import { all, follow } from '../platform/undo'
import type { Callbacks } from './callbacks'

const REDUCED_MOTION = '(prefers-reduced-motion: reduce)'

/** With no window to ask, as on a server, `default` applies. */
export function pickDirection({ direction = 'bottom' }: DrawerOptions, view?: Window): Core.Direction {
  if (typeof direction === 'string') return direction.trim() as Core.Direction
  const query = Object.keys(direction).find((key) => key !== 'default' && view?.matchMedia?.(key).matches)
  return (direction[query ?? 'default'] ?? 'bottom').trim() as Core.Direction
}

/** The options in core's terms, as they apply in `view`. */
export const toCore = (options: DrawerOptions, callbacks: Callbacks, view?: Window): Core.DrawerOptions => ({
  ...options,
  ...callbacks,
  onDrag: options.onDrag && callbacks.onDrag,
  direction: pickDirection(options, view),
  draggable: options.draggable !== false,
  motion: view?.matchMedia?.(REDUCED_MOTION).matches ? false : options.motion,
})

/**
 * Keeps core's options true to the screen: its size, its writing direction and the wish for less motion. `screen` is
 * the window to ask, if there is one yet.
 */
export function followMedia(
  drawer: Drawer,
  core: Core.DrawerController,
  callbacks: Callbacks,
  screen: () => Window | undefined,
) {
  let axis = resolveAxis(pickDirection(drawer.options))
  let rtl = false
  let refused = false
  let applied: unknown[] = []

  const watch = follow((queries: string) => {
    const lists = (JSON.parse(queries) as string[]).map((query) => screen()!.matchMedia?.(query))
    // Test doubles of matchMedia often come without the methods of an event target.
    return all(
      ...lists.map(
        (list) => !!list && 'addEventListener' in list && listen(list, 'change', () => drawer.refresh()),
      ),
    )
  })

  const watchWriting = follow((placed: HTMLElement) => {
    const observer = new (viewOf(placed).MutationObserver)(() => drawer.refresh())
    for (const ancestor of ancestry(placed)) observer.observe(ancestor, { attributeFilter: ['dir'] })
    return () => observer.disconnect()
  })
  /** The element whose writing direction counts, if that does. */
  const writtenIn = () =>
    /start|end/.test(pickDirection(drawer.options, screen())) &&
    (drawer.parts.content ?? drawer.parts['swipe-area'])

  function apply() {
    const { options } = drawer
    const view = screen()
    const next = toCore(options, callbacks, view)
    const placed = writtenIn()
    if (placed) rtl = styleOf(placed).direction === 'rtl'
    axis = resolveAxis(next.direction!, rtl)
    next.direction = axis.direction

    const wasRefused = refused
    refused = (options.open ?? core.state.open) && !mediaAllows(options.media, view)
    // A drawer on screen asks to close, and its parent may say no. One that is not there yet stays away.
    const keptOut = refused && options.open && !(core.state.open && drawer.stage)
    const inputs = [options, next.direction, next.motion, keptOut]
    if (!sameItems(inputs, applied)) {
      applied = inputs
      core.setOptions(keptOut ? { ...next, open: false } : next)
    }
    if (!refused || wasRefused) return
    if (!keptOut) core.close(undefined, 'media')
    else callbacks.onOpenChange(false, { reason: 'media', result: undefined, cancelled: false, cancel() {} })
  }

  return {
    apply,
    axis: () => axis,
    /** Follows the screen while that matters. A closed drawer listens to nothing, unless it waits at an edge. */
    update() {
      const matters = (core.state.phase !== 'closed' || refused || !!drawer.parts['swipe-area']) && !!screen()
      if (matters) apply()
      const { direction, media = [] } = drawer.options
      const queries = [REDUCED_MOTION, media, typeof direction === 'object' ? Object.keys(direction) : []]
      watch(matters && JSON.stringify(queries.flat()))
      watchWriting(matters && writtenIn())
    },
  }
}
