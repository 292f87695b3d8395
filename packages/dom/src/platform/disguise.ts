import type { Undo } from './undo'

const NO_KEY = { key: 'Unidentified', code: '', keyCode: 0, which: 0 }

/**
 * Makes a key look like no key to the listeners that `isHidden` holds for. Stopping it would not do: a listener that
 * captures on the document comes before the target's, and frameworks' delegated handlers come after all of a dialog's.
 */
export function disguiseKey(event: KeyboardEvent, isHidden: () => boolean): Undo {
  let isOn = true
  for (const [name, blank] of Object.entries(NO_KEY)) {
    const real = event[name as keyof typeof NO_KEY]
    Object.defineProperty(event, name, { configurable: true, get: () => (isOn && isHidden() ? blank : real) })
  }
  return () => void (isOn = false)
}
