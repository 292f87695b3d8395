import type { ContentOptions, Drawer, Part, PartOptions } from '../contract'
import { writeAttribute } from '../platform/borrow'

/** Attribute values as the DOM takes them; `undefined` for one that is absent. */
export type Written = Record<string, string | undefined>

/** Attributes that give way to the user's own. */
const YIELDING = /^(id|role|type|tabindex|data-unstyled|aria-(label|labelledby|description|describedby))$/

/** What Content passes on to the other parts. */
export interface Lead {
  options: ContentOptions
  marks?: Part['marks']
}

/** All that a part's element should say about the drawer now. */
export function partAttributes(
  drawer: Drawer,
  part: Part,
  options: PartOptions,
  content: Lead,
  element?: HTMLElement,
) {
  const { options: look, marks } = part.name === 'content' ? { options, marks: part.marks } : content
  const attributes = {
    [`data-drawer-${part.name}`]: true,
    ...(part.name !== 'trigger' && { 'data-unstyled': options.unstyled ?? look.unstyled, ...marks }),
    ...part.attributes?.(drawer, options, look, element),
  }
  const written: Written = {}
  for (const [name, value] of Object.entries(attributes))
    written[name] = value === true ? '' : value || undefined
  return written
}

/**
 * Keeps an element's attributes as it is told to. `rendered` is what an adapter may have put there for us:
 * anything else that the element came with is the user's.
 */
export function keepAttributes(element: HTMLElement, rendered: Written[]) {
  const found = new Map<string, string | null>()
  const written: Written = {}
  return {
    write(attributes: Written) {
      for (const [name, value] of Object.entries(attributes)) {
        const current = element.getAttribute(name)
        if (!found.has(name)) found.set(name, current)
        const ours = current === null || [written, ...rendered].some((known) => known[name] === current)
        // A part's own attribute may carry the user's value, as in data-drawer-trigger="its-id".
        if (!ours && (YIELDING.test(name) || name.startsWith('data-drawer-'))) continue
        if (name === 'type' && element.localName !== 'button') continue
        if (name === 'aria-labelledby' && element.hasAttribute('aria-label')) written[name] = undefined
        else written[name] = value
        writeAttribute(element, name, written[name])
      }
    },
    restore() {
      for (const [name, value] of found) {
        // What the app has written since is the app's.
        const ours = name in written && element.getAttribute(name) === (written[name] ?? null)
        if (ours) writeAttribute(element, name, value)
      }
    },
  }
}
