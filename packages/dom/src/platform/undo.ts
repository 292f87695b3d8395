/** Takes back whatever the function that returned it did. */
export type Undo = () => void

export const nothing: Undo = () => {}

/** One undo for many, run last to first. Anything falsy among them stands for an effect that was not needed. */
export const all =
  (...undos: (Undo | false | null | undefined)[]): Undo =>
  () => {
    for (const undo of undos.splice(0).reverse()) if (undo) undo()
  }

/** An effect that follows a key: it runs while the key is truthy, and starts afresh when the key changes. */
export function follow<Key>(effect: (key: Key) => Undo) {
  let current: unknown
  let undo = nothing
  return (key?: Key | false | null) => {
    if ((key || undefined) === current) return
    current = key || undefined
    const previous = undo
    undo = nothing
    previous()
    if (key) undo = effect(key)
  }
}

/**
 * Runs `effect` for the first holder and undoes it after the last. The count is kept on `target`, so that it
 * holds across copies of this library on one page.
 */
export function shared(target: object, name: string, effect: () => Undo): Undo {
  const key = Symbol.for(`drawer.${name}`)
  const holds = target as Record<symbol, { count: number; undo: Undo } | undefined>
  const hold = (holds[key] ??= { count: 0, undo: effect() })
  hold.count++
  return all(() => {
    if (--hold.count) return
    delete holds[key]
    hold.undo()
  })
}
