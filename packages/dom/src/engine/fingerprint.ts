import { isRecord } from '@drawer/core/internal'

/** As deep as the numbers of `motion.easing`. */
const DEPTH = 3

/**
 * Options as a flat list, which is the same item for item when they ask for the same drawer. A component makes its
 * lists and callbacks anew on each render, so lists count by their items, and an option that is a function only as
 * being one.
 */
export function fingerprint(value: unknown, depth = 0, items: unknown[] = []) {
  if (depth < DEPTH && typeof value === 'object' && (Array.isArray(value) || isRecord(value))) {
    items.push(Array.isArray(value))
    for (const name in value) {
      items.push(name)
      fingerprint((value as Record<string, unknown>)[name], depth + 1, items)
    }
    items.push(depth)
  } else items.push(depth === 1 && typeof value === 'function' ? Function : value)
  return items
}
