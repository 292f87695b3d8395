import { resolveAxis } from '@drawer/core'
import type * as Core from '@drawer/core'
import { isRecord, sameItems } from '@drawer/core/internal'
import type { Drawer, DrawerOptions, Options, SnapPointList } from '../contract'
import { listen, report } from '../platform/events'
import { mediaAllows, screenMatches } from '../platform/media'
import { ancestry, styleOf, viewOf } from '../platform/tree'
import { all, follow } from '../platform/undo'
import type { Callbacks } from './callbacks'

const REDUCED_MOTION = '(prefers-reduced-motion: reduce)'

/** What an option comes to, which may be given by media query. With no window, as on a server, `default` applies. */
function pick<Value>(option: Value | Readonly<Record<string, Value>>, view?: Window) {
  if (!isRecord(option)) return option as Value
  const query = Object.keys(option).find((key) => key !== 'default' && screenMatches(view, key))
  return option[query ?? 'default'] as Value | undefined
}

export const pickDirection = ({ direction }: DrawerOptions, view?: Window) =>
  (pick(direction, view) ?? 'bottom').trim() as Core.Direction

export const resolveOptions = (options: DrawerOptions, view?: Window): Options => ({
  ...options,
  open: options.open === null ? false : options.open,
  snapPoints: pick<SnapPointList | undefined>(options.snapPoints, view) || undefined,
})

/** An easing is called in the middle of drawing. What it throws is reported once, and that moment counts as the end. */
function guarded(motion: Options['motion']) {
  const { easing } = (motion || {}) as Core.TweenOptions
  if (typeof easing !== 'function') return motion
  let failed = false
  function ease(progress: number): number {
    try {
      return (easing as typeof ease)(progress)
    } catch (error) {
      if (!failed) report(error)
      failed = true
      return 1
    }
  }
  return { ...motion, easing: ease }
}

/** The options in core's terms, as they apply in `view`. */
export const toCore = (options: Options, callbacks: Callbacks, view?: Window): Core.DrawerOptions => ({
  ...options,
  ...callbacks,
  onDrag: options.onDrag && callbacks.onDrag,
  direction: pickDirection(options, view),
  draggable: options.draggable !== false,
  ...(view?.matchMedia?.(REDUCED_MOTION).matches
    ? { motion: false, exitMotion: false }
    : { motion: guarded(options.motion), exitMotion: guarded(options.exitMotion) }),
})

export interface GivenOptions {
  readonly options: DrawerOptions
  /** As they applied when the screen was last asked. */
  resolved: Options
}

/**
 * Keeps core's options true to the screen: its size, its writing direction and the wish for less motion. `screen` is
 * the window to ask, if there is one yet.
 */
export function followMedia(
  drawer: Drawer,
  given: GivenOptions,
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

  function queries() {
    const { direction, snapPoints, media = [] } = given.options
    return [
      REDUCED_MOTION,
      media,
      ...[direction, snapPoints].map((option) => (isRecord(option) ? Object.keys(option) : [])),
    ].flat()
  }

  function apply() {
    const view = screen()
    const options = (given.resolved = resolveOptions(given.options, view))
    const next = toCore(options, callbacks, view)
    const placed = writtenIn()
    if (placed) rtl = styleOf(placed).direction === 'rtl'
    axis = resolveAxis(next.direction!, rtl)
    next.direction = axis.direction

    const wasRefused = refused
    refused = (options.open ?? core.state.open) && !mediaAllows(options.media, view)
    // A drawer on screen asks to close, and its parent may say no. One that is not there yet stays away.
    const keptOut = refused && options.open && !(core.state.open && drawer.stage)
    const inputs = [
      given.options,
      next.direction,
      next.snapPoints,
      next.motion === false,
      next.exitMotion === false,
      keptOut,
    ]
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
      watch(matters && JSON.stringify(queries()))
      watchWriting(matters && writtenIn())
    },
  }
}
