import type { Result } from './task'

const KEY = 'drawer-device-check'

/** By the task's title. They are kept for as long as the tab, since a stray pull can reload a phone's page. */
export type Results = Record<string, Result | undefined>

export function loadResults(): Results {
  try {
    return { ...JSON.parse(sessionStorage.getItem(KEY) ?? '{}') }
  } catch {
    return {}
  }
}

export function saveResults(results: Results) {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(results))
  } catch {
    // Storage is full or forbidden. The results still last until a reload.
  }
}
