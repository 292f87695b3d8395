import {
  firstAttributes,
  type Binding,
  type Part,
  type PartHost,
  type PartOptions,
} from '@drawer/dom/internal'
import type { VNode } from 'vue'

/** What `v-bind` puts on an element, or on a component with one root, to make it a part of a drawer. */
export type DrawerPartBindings = Record<string, unknown>

const NO_STYLE = {}

/**
 * Returns a function that gives a part's props for each render. They tie elements to the driver by vnode hooks, which
 * leaves `ref` to the user and lets several elements be the same part.
 */
export function createPartProps(host: PartHost, part: Part) {
  const bound = new Map<unknown, { element: unknown; binding: Binding }>()
  const keyOf = (vnode: VNode) => vnode.component ?? vnode.el
  let attributes = {}

  function unbind(vnode: VNode) {
    bound.get(keyOf(vnode))?.binding.detach()
    bound.delete(keyOf(vnode))
  }

  function bind(vnode: VNode, options: PartOptions) {
    const element = (vnode.component?.subTree.el ?? vnode.el) as HTMLElement | null
    const current = bound.get(keyOf(vnode))
    if (current?.element === element) return current.binding.update(options)
    unbind(vnode)
    // A component may render nothing for now.
    if (element?.nodeType === Node.COMMENT_NODE) return
    if (element?.nodeType !== Node.ELEMENT_NODE)
      throw new Error(`Drawer: the ${part.name} must be an element, or a component with one root element.`)
    // The driver's click listener comes after Vue's, so the user's can prevent it.
    bound.set(keyOf(vnode), { element, binding: host.attach(part, element, options) })
  }

  return (options: PartOptions = {}, tag?: unknown): DrawerPartBindings => {
    // The driver keeps a bound element's attributes current, so Vue must see no change in them.
    if (!bound.size) attributes = firstAttributes(host, part, options, tag)
    const follow = (vnode: VNode) => bind(vnode, options)
    // Vue wipes the whole `style` attribute when that key goes, and with it what holds the drawer in place.
    return {
      ...attributes,
      ...(bound.size > 0 && { style: NO_STYLE }),
      onVnodeMounted: follow,
      onVnodeUpdated: follow,
      onVnodeBeforeUnmount: unbind,
    }
  }
}
