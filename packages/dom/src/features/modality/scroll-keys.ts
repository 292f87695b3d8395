import type { Stage } from '../../contract'
import { listen, pathOf } from '../../platform/events'
import { findMainScroller, scrollBy, scrolls } from '../../platform/scrollers'
import { contains, viewOf } from '../../platform/tree'
import type { Undo } from '../../platform/undo'

/** Chromium's own steps. */
const LINE_PX = 40
const PAGE_SHARE = 0.875

function distanceFor({ key, shiftKey }: KeyboardEvent, { clientHeight, scrollHeight }: HTMLElement) {
  const page = clientHeight * PAGE_SHARE
  return {
    ArrowUp: -LINE_PX,
    ArrowDown: LINE_PX,
    PageUp: -page,
    PageDown: page,
    ' ': shiftKey ? -page : page,
    Home: -scrollHeight,
    End: scrollHeight,
  }[key]
}

/** Keys scroll only what is around the focused element, and Content, which has focus first, is around the list. */
export const scrollByKeys = ({ content, parts }: Stage): Undo =>
  // On the window, so that the app has had its turn.
  listen(viewOf(content), 'keydown', (event: KeyboardEvent) => {
    const [target] = pathOf(event)
    const onButton = event.key !== ' ' && target?.matches('button:not([role])') && contains(content, target)
    if ((target !== content && !onButton) || event.defaultPrevented) return
    if (event.altKey || event.ctrlKey || event.metaKey) return
    const list = findMainScroller(parts.body ?? content, 'y')
    const distance = list && scrolls(list, 'y') && !contains(list, target) && distanceFor(event, list)
    if (!distance) return
    event.preventDefault()
    scrollBy(list, 'y', distance)
  })
