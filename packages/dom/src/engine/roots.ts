import { refuse } from '@drawer/core/internal'
import { pageWide } from '../platform/page-wide'
import { all, type Undo } from '../platform/undo'
import type { Driver } from './driver'

/** A mounted drawer, open or not, as something outside its Root may use it. */
export type Root = Pick<Driver, 'id' | 'attach' | 'openAbout'>

const registry = () =>
  pageWide(globalThis, 'roots', () => ({
    roots: new Set<Root>(),
    listeners: new Set<(root: Root) => void>(),
  }))

export const findRoot = (id: string) => [...registry().roots].findLast((root) => root.id === id)

export const requireRoot = (id: string) =>
  findRoot(id) ?? refuse('the drawer to open', id, 'the id of one that is mounted')

/** Lets a drawer be found by its id, until the undo. */
export function registerRoot(root: Root): Undo {
  const { roots, listeners } = registry()
  const announce = () => [...listeners].forEach((listener) => listener(root))
  roots.add(root)
  announce()
  return all(announce, () => roots.delete(root))
}

/** Calls `listener` with each drawer that mounts or unmounts. */
export function watchRoots(listener: (root: Root) => void): Undo {
  registry().listeners.add(listener)
  return () => void registry().listeners.delete(listener)
}
