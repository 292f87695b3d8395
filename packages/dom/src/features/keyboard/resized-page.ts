import type { Stage } from '../../contract'
import { viewOf } from '../../platform/tree'
import { pageSize } from '../../platform/viewport'
import { MIN_KEYBOARD_PX } from './screen'

/** Each window's size with no keyboard. A drawer that opens over a keyboard learns it from the drawers below. */
const fullSizes = new WeakMap<Window, number[]>()

/** Tells a page that a keyboard has resized from a small one, which no browser says. */
export function watchResizedPage(stage: Stage) {
  const view = viewOf(stage.content)
  let last = pageSize(stage.content)
  let taken = false
  let hasTyped = false
  if (stage.stack().length < 2) fullSizes.set(view, last)

  /** Says whether a keyboard has part of the page, and whether it has moved since the last call. */
  return (typing: boolean) => {
    const [width, height] = pageSize(stage.content)
    const [fullWidth, fullHeight] = fullSizes.get(view) ?? last
    const lost = width === fullWidth ? fullHeight! - height : 0
    taken = lost >= MIN_KEYBOARD_PX && (typing || taken)
    // Some browsers get there in small steps.
    if (!taken && !(typing && lost > 0)) fullSizes.set(view, [width, height])

    // A keyboard from before the drawer goes as it opens.
    hasTyped ||= typing
    const goes = height - last[1] >= MIN_KEYBOARD_PX && (hasTyped || stage.core.state.phase === 'opening')
    const moved = width === last[0] && height !== last[1] && (taken || goes)
    last = [width, height]
    return { taken, moved }
  }
}
