import { eventually } from '../harness/index.ts'

/** Takes the Navigation API from Drawer, as in Safari before 26.2. The test keeps it, to see where it is. */
export function hideNavigationApi() {
  window.entries = navigation
  Object.defineProperty(window, 'navigation', { value: undefined })
}

/** A page's place in its tab's history, and the browser's buttons. They count from where the page is now. */
export async function historyOf(page) {
  const index = () => page.evaluate(() => (window.entries ?? navigation).currentEntry.index)
  const start = await index()
  // A document that is being replaced cannot be asked.
  const place = () => index().then((now) => now - start, String)
  return {
    expectAt: (step) => eventually(place, 'the place in the history').toBe(step),
    go: (delta) => page.evaluate((delta) => void setTimeout(() => history.go(delta)), delta),
  }
}
