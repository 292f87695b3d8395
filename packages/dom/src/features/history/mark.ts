import { isRecord } from '@drawer/core/internal'

/**
 * The one field that is added to an entry's state: how many steps it lies above the page's own entry, and its URL.
 * Entries outlive a release, so a mark with another meaning needs another key.
 */
const KEY = 'drawer.v1'

/** The step of the current entry. Routers copy state to other URLs, where a mark means nothing. */
export function markedStep(): number {
  const { step, url } = history.state?.[KEY] ?? {}
  return url === location.href && Number.isInteger(step) && step > 0 ? step : 0
}

/** Whether the entry holds more than the mark, which is the sign of a router. */
export const hasOthersState = () => Object.keys(history.state ?? {}).some((key) => key !== KEY)

/** Writes `state` as that of a step. Step 0 has no mark, and neither has a state that is no plain object. */
export function writeEntry(method: 'pushState' | 'replaceState', state: unknown, step: number) {
  if (isRecord(state) || (step && state === null)) {
    const copy: Record<string, unknown> = { ...state, [KEY]: { step, url: location.href } }
    if (!step) delete copy[KEY]
    state = copy
  }
  // Routers patch the methods of `history` itself, and would take this for a navigation.
  History.prototype[method].call(history, state, '')
}
