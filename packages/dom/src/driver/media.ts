import type { Direction } from '@drawer/core'
import type { DrawerOptions } from '../types'
import { listen } from '../util/events'
import { all, type Undo } from '../util/undo'

const REDUCED_MOTION = '(prefers-reduced-motion: reduce)'

/** With no window to ask, as on a server, `default` applies. */
export function pickDirection({ direction = 'bottom' }: DrawerOptions, view: Window | undefined): Direction {
  if (typeof direction === 'string') return direction.trim() as Direction
  const query = Object.keys(direction).find((key) => key !== 'default' && view?.matchMedia?.(key).matches)
  return (direction[query ?? 'default'] ?? 'bottom').trim() as Direction
}

export const mediaAllows = ({ media }: DrawerOptions, view: Window | undefined) =>
  !media || (view?.matchMedia?.(media).matches ?? true)

export const prefersReducedMotion = (view: Window | undefined) => !!view?.matchMedia?.(REDUCED_MOTION).matches

/** The queries that these options depend on, as one comparable string. */
export const mediaQueries = ({ direction, media }: DrawerOptions) =>
  JSON.stringify([
    REDUCED_MOTION,
    ...(media ? [media] : []),
    ...(typeof direction === 'object' ? Object.keys(direction) : []),
  ])

export function watchMedia(queries: string, view: Window | undefined, onChange: () => void): Undo {
  const lists = (JSON.parse(queries) as string[]).map((query) => view?.matchMedia?.(query))
  // Test doubles of matchMedia often come without the methods of an event target.
  return all(...lists.map((list) => list?.addEventListener && listen(list, 'change', onChange)))
}
