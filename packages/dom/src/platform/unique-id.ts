/** An id for a drawer that no framework has given one. The count is global, to hold across copies of this library. */
export function uniqueId() {
  const counter = globalThis as Record<symbol, number | undefined>
  const key = Symbol.for('drawer.ids')
  return `drawer-n${(counter[key] = (counter[key] ?? 0) + 1)}`
}
