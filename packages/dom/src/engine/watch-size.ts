import { listen, nextFrame } from '../platform/events'
import { contentRootOf, viewOf } from '../platform/tree'
import { all, nothing } from '../platform/undo'

interface Watch {
  /** The window has changed size. */
  onScreen(): void
  /** One of the watched elements has, or content has come or gone. */
  onContent(): void
  /** Whether Content's size is being animated. What merely keeps step with it has then not changed. */
  isStretching(): boolean
}

export function watchSize(content: HTMLElement, { onScreen, onContent, isStretching }: Watch) {
  const view = viewOf(content)
  let elements: Element[] = []
  let sizes: number[] = []
  let cancelResume = nothing

  const readSizes = () => elements.flatMap((element) => [element.clientWidth, element.clientHeight])

  function hasChanged() {
    const changes = readSizes().map((size, index) => size - sizes[index]!)
    const keepsStep = (change: number, index: number) => Math.abs(change - changes[index % 2]!) <= 1
    return changes.some((change, index) => change && !(isStretching() && keepsStep(change, index)))
  }

  const resizes = view.ResizeObserver && new view.ResizeObserver(() => hasChanged() && onContent())
  const mutations = new view.MutationObserver(onContent)

  function pause() {
    cancelResume()
    resizes?.disconnect()
    mutations.disconnect()
  }

  return {
    /** Starts afresh from the sizes as they are now, Content's first. With `deep`, any change of the content counts. */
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
    stop: all(pause, listen(view, 'resize', onScreen)),
  }
}
