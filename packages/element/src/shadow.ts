import type { PartName } from '@drawer/dom/internal'
import type { Shape } from './template'

/** Renders shapes into a shadow root, again and again. An element that stays is never made anew or moved. */
export function createRenderer(root: ShadowRoot) {
  const known = new Map<string, { element: HTMLElement; attributes: Shape['attributes'] }>()

  return function render(shapes: Shape[]) {
    const parts = new Map<PartName, HTMLElement>()
    const stale = new Set(known.keys())

    function visit(parent: ParentNode, siblings: Shape[]) {
      let previous: HTMLElement | undefined
      for (const { key, tag, part, attributes, children } of siblings) {
        const before = known.get(key)
        const element = before?.element ?? root.ownerDocument.createElement(tag)
        for (const name of Object.keys({ ...before?.attributes, ...attributes })) {
          const value = attributes[name]
          if (value === before?.attributes[name]) continue
          if (value === undefined) element.removeAttribute(name)
          else element.setAttribute(name, value)
        }
        // At the top it may have been put inside a carrier, and stays there.
        if (!before || (parent !== root && element.parentNode !== parent)) {
          if (previous) previous.after(element)
          else parent.prepend(element)
        }
        known.set(key, { element, attributes })
        stale.delete(key)
        if (part) parts.set(part, element)
        visit(element, children)
        previous = element
      }
    }

    visit(root, shapes)
    for (const key of stale) {
      known.get(key)!.element.remove()
      known.delete(key)
    }
    return parts
  }
}
