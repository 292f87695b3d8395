import { isRecord, refuse } from '@drawer/core/internal'

function copy(value: unknown, depth: number): unknown {
  if (!depth) return value
  if (Array.isArray(value)) return [...value]
  if (!isRecord(value)) return value
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, copy(inner, depth - 1)]))
}

/**
 * Copies options out of a framework's reactive objects, as deep as `motion.easing`. The caller comes to depend on all
 * that is read here, so a list that is changed in place counts as a change, and no proxy reaches the driver.
 */
export function plainOptions<Options extends object>(options: Options): Options {
  if (!isRecord(options)) refuse('options', options, 'an object')
  return copy(options, 3) as Options
}
