import type { Feature } from '../../contract'
import { isIos } from '../../platform/touches'
import { styleOf, viewOf } from '../../platform/tree'

/** WebKit takes a box's declared colour if it is over 10 px thick. Clipped to a text that it lacks, it paints none. */
const STRIP =
  'position:fixed;inset:auto 0 0;height:12px;z-index:2147483647;pointer-events:none;' +
  '-webkit-background-clip:text;background-clip:text'

/**
 * iOS 26 colours the strip under its toolbar from the fixed box at the bottom edge, unless that is nearly as large as
 * the screen (`fixedContainerEdges`, in WebKit's LocalFrameView.cpp). This gives it a short one in the drawer's colour.
 */
export const toolbarTint: Feature = {
  when: ({ state, container, content }) =>
    state.open && state.direction === 'bottom' && !container && isIos(viewOf(content)),
  start(stage) {
    const { content } = stage
    const strip = content.ownerDocument.createElement('div')
    strip.setAttribute('data-drawer-tint', '')
    strip.style.cssText = STRIP
    function measured() {
      // A drawer that stands off the edge has the page under it.
      if (stage.size > content.offsetHeight) return strip.remove()
      strip.style.backgroundColor = styleOf(content).backgroundColor
      if (!strip.isConnected) content.ownerDocument.documentElement.append(strip)
    }
    // Caught on its way out, it is not measured again.
    if (stage.size) measured()
    return { measured, stop: () => strip.remove() }
  },
}
