import { refuse } from '@drawer/core/internal'
import type { ViewsOptions } from '../../contract'

const MAX_DEPTH = 100

/** Throws unless `path` is one. `names` are those of the Views, where they are known yet. */
export function checkPath(path: unknown, names?: readonly string[]): asserts path is readonly string[] {
  if (!Array.isArray(path) || !path.length || path.length > MAX_DEPTH)
    refuse('a path', path, `a list of 1 to ${MAX_DEPTH} names of views`)
  for (const name of path as unknown[]) {
    if (typeof name !== 'string') refuse('the name of a view', name, 'a string')
    if (names && !names.includes(name)) refuse('the name of a view', name, `one of ${JSON.stringify(names)}`)
  }
}

/** Throws if an option is bad, as far as can be told without the Views. */
export function checkViewsOptions({ path, defaultPath, onPathChange }: ViewsOptions) {
  for (const given of [path, defaultPath]) if (given != null) checkPath(given)
  if (onPathChange && typeof onPathChange !== 'function') refuse('onPathChange', onPathChange, 'a function')
}
