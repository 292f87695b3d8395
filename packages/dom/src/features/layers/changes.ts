import { CAPTURE, listen, nextFrame, pathOf } from '../../platform/events'
import { closest, viewOf } from '../../platform/tree'
import { all, follow } from '../../platform/undo'
import { OURS } from './kinds'

/** By element: whether it is new to the page, and not just changed. */
export type Changes = Map<HTMLElement, boolean>

/** Gathers what changes on the page outside the drawers, and calls `review` once in a frame that had any. */
export function watchChanges(
  content: HTMLElement,
  review: () => void,
  onRemoved: (elements: HTMLElement[]) => void,
) {
  const view = viewOf(content)
  const { body } = content.ownerDocument
  let changes: Changes = new Map()
  const schedule = follow(() => nextFrame(view, review))

  function note(element: HTMLElement, isNew = false) {
    changes.set(element, isNew || !!changes.get(element))
    schedule(true)
  }

  function hear(records: MutationRecord[]) {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      // A link has a `host` too, which is part of its address.
      const element = (target.nodeType === 11 ? (target as ShadowRoot).host : target) as HTMLElement
      // These show nothing, but may be another library's shutting the drawer out.
      if (attributeName === 'inert' || attributeName === 'aria-hidden') schedule(true)
      else if (closest(element, OURS)) continue
      else if (attributeName) note(element)
      else schedule(true)
      if (removedNodes[0]) onRemoved([...removedNodes] as HTMLElement[])
      for (const node of addedNodes)
        note(node.nodeType === 1 ? (node as HTMLElement) : element, node.nodeType === 1)
    }
  }

  function onShowing(event: Event) {
    const target = pathOf(event)[0]!
    if (!closest(target, OURS)) note(target)
  }

  const observer = new view.MutationObserver(hear)
  const watch = (root: Node) => observer.observe(root, { subtree: true, childList: true, attributes: true })
  watch(body)

  return {
    /** Also watches a shadow root. */
    watch,
    take() {
      hear(observer.takeRecords())
      schedule()
      const taken = changes
      changes = new Map()
      return taken
    },
    stop: all(
      schedule,
      () => observer.disconnect(),
      // A native popover, a rule such as `:checked + *` and a media query change no attribute.
      listen(body, 'toggle transitionrun animationstart', onShowing, CAPTURE),
      listen(view, 'resize', () => note(body)),
    ),
  }
}
