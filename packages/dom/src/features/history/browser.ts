import { CAPTURE, listen, pathOf } from '../../platform/events'

/** What is used of the Navigation API, which Safari before 26.2 and Firefox before 147 lack. */
interface Navigation extends EventTarget {
  currentEntry: { index: number }
}

export interface NavigationEvent extends Event {
  navigationType: string | null
  from: { index: number }
  destination: { index: number; sameDocument: boolean }
}

/** It has no entries in a document with an opaque origin. */
export function navigationApi() {
  const { navigation } = window as { navigation?: Navigation }
  return navigation?.currentEntry ? navigation : undefined
}

const withoutHash = (url: string) => url.split('#')[0]

/** Tells of a navigation that has begun and may take its time. A move through the history would call it off. */
export function onDeparture(depart: () => void) {
  // A router gives no sign until it has loaded the next page.
  function onClick(event: MouseEvent) {
    const link = pathOf(event).find((element) => element.matches('a[href]'))
    if (
      link instanceof HTMLAnchorElement &&
      link.host &&
      !(event.ctrlKey || event.metaKey || link.matches('[target=_blank], [download]')) &&
      withoutHash(link.href) !== withoutHash(location.href)
    )
      depart()
  }

  listen(window, 'click', onClick, CAPTURE)
  listen(window, 'beforeunload', depart)
  // Safari on iOS has no `beforeunload`.
  listen(navigationApi(), 'navigate', (event: NavigationEvent) => event.destination.sameDocument || depart())
  listen(window, 'submit', ({ defaultPrevented, target }) => {
    if (!defaultPrevented && !(target as Element).matches('[method=dialog]')) depart()
  })
}

/** Just after `popstate`, a browser scrolls to where the page was when it last showed that entry. */
export function keepScroll() {
  const place = { left: scrollX, top: scrollY, behavior: 'instant' } as const
  if (history.scrollRestoration === 'auto') requestAnimationFrame(() => scrollTo(place))
}
