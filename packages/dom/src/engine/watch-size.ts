import { listen, nextFrame } from '../platform/events'
import { contentRootOf, viewOf } from '../platform/tree'
import { all, nothing } from '../platform/undo'

/** Calls `onChange` when the window or one of the watched elements changes size, or content comes and goes. */
export function watchSize(content: HTMLElement, onChange: () => void) {
  const view = viewOf(content)
  let elements: Element[] = []
  let sizes = ''
  let cancelResume = nothing

  const readSizes = () => elements.map((element) => [element.clientWidth, element.clientHeight]).join()
  const resizes = view.ResizeObserver && new view.ResizeObserver(() => readSizes() !== sizes && onChange())
  const mutations = new view.MutationObserver(onChange)

  function pause() {
    cancelResume()
    resizes?.disconnect()
    mutations.disconnect()
  }

  return {
    /** Starts afresh from the sizes as they are now. With `deep`, any change of the content counts. */
    watch(next: Element[], deep: boolean) {
      pause()
      elements = next
      sizes = readSizes()
      // Observing again inside the observer's own callback is reported as a "ResizeObserver loop" error.
      if (resizes && 'requestAnimationFrame' in view) {
        cancelResume = nextFrame(view, () =>
          next.forEach((element) => resizes.observe(element, { box: 'border-box' })),
        )
      }
      if (deep)
        mutations.observe(contentRootOf(content), { childList: true, subtree: true, characterData: true })
    },
    stop: all(pause, listen(view, 'resize', onChange)),
  }
}
