import { refuse } from '@drawer/core/internal'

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
