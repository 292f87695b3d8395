import { writeAttribute } from '../util/borrow'
import { safely } from '../util/events'
import type { Instance, Part, PartOptions } from './instance'

/** Attribute values by name; `undefined` for one that is absent. */
export type Attributes = Record<string, string | undefined>

const flag = (on: unknown) => (on ? '' : undefined)

/** Attributes that give way to the user's own. */
const YIELDING = /^(id|role|type|tabindex|aria-(label|labelledby|describedby))$/

function ownAttributes(drawer: Instance, part: Part, options: PartOptions, baseId: string): Attributes {
  const { state, parts, contentOptions } = drawer
  const layer = {
    'data-state': state.open ? 'open' : 'closed',
    'data-phase': state.phase,
    'data-snap-index': state.snapIndex < 0 ? undefined : String(state.snapIndex),
    'data-depth': String(state.depth),
    'data-modal': flag(state.modal),
    hidden: flag(!state.present),
  }
  switch (part) {
    case 'trigger':
      return {
        type: 'button',
        'aria-haspopup': 'dialog',
        'aria-expanded': String(state.open),
        'aria-controls': drawer.controller.id,
        'data-state': layer['data-state'],
      }
    case 'content':
      return {
        ...layer,
        id: baseId,
        role: 'dialog',
        tabindex: '-1',
        'aria-modal': state.modal ? 'true' : undefined,
        // Until the parts are attached, as on a server, a Title is assumed.
        'aria-labelledby': parts.content ? parts.title?.id : `${baseId}-title`,
        'aria-describedby': parts.description?.id,
        'data-variant': options.variant,
        'data-drawer-scrolls': flag(parts.content && !parts.body),
      }
    case 'overlay':
      return { ...layer, 'aria-hidden': 'true', 'data-variant': contentOptions.variant }
    case 'handle':
      return { type: 'button', 'aria-label': state.snapIndex < 0 ? 'Dismiss' : 'Resize' }
    case 'body':
      return { 'data-scrollable': isScrollable(drawer, options) ? undefined : 'false' }
    case 'title':
    case 'description':
      return { id: `${baseId}-${part}` }
    case 'close':
      return { type: 'button' }
    case 'swipe-area':
      return { 'aria-hidden': 'true', 'data-state': layer['data-state'] }
    default:
      return {}
  }
}

function isScrollable({ state }: Instance, { scrollable = true }: PartOptions) {
  return typeof scrollable === 'function' ? (safely(scrollable, state) ?? true) : scrollable
}

/** All that a part's element should say about the drawer now. */
export function partAttributes(
  drawer: Instance,
  part: Part,
  options: PartOptions,
  baseId: string,
): Attributes {
  const look = part === 'content' ? options : drawer.contentOptions
  return {
    [`data-drawer-${part}`]: '',
    ...(/^(content|overlay|handle|swipe-area)$/.test(part) && { 'data-direction': drawer.state.direction }),
    ...(part !== 'trigger' && {
      'data-unstyled': flag(look.unstyled || look.bare),
      'data-drawer-bare': flag(look.bare),
    }),
    ...ownAttributes(drawer, part, options, baseId),
  }
}

/**
 * Keeps an element's attributes as it is told to. `rendered` is what an adapter may have put there for us:
 * anything else that the element came with is the user's.
 */
export function keepAttributes(element: HTMLElement, rendered: Attributes[]) {
  const found = new Map<string, string | null>()
  const written: Attributes = {}
  return {
    write(attributes: Attributes) {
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
      for (const [name, value] of found) if (name in written) writeAttribute(element, name, value)
    },
  }
}
