import { pageWide } from './page-wide'

/** Whether the screen matches a media query. While the page is printed the paper would answer, so the last answer holds. */
export function screenMatches(view: Window | undefined, query: string) {
  if (!view?.matchMedia) return
  const answers = pageWide(view, 'media', () => new Map<string, boolean>())
  // A test double may say yes to every query.
  const printing = view.matchMedia('print')?.matches && !view.matchMedia('screen').matches
  if (!printing || !answers.has(query)) answers.set(query, view.matchMedia(query).matches)
  return answers.get(query)
}

/** With no query, or no window to ask, nothing speaks against it. */
export const mediaAllows = (query: string | undefined, view: Window | undefined) =>
  !query || (screenMatches(view, query) ?? true)
