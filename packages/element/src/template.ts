import type { DrawerState } from '@drawer/dom'
import type { PartName } from '@drawer/dom/internal'
import type { SheetOptions, SheetSlot } from './types'

/** One element of the shadow tree. A server writes these out, and the browser builds them. */
export interface Shape {
  /** Tells it from the others across renders. */
  key: string
  tag: 'div' | 'button' | 'slot'
  /** The part that it is. One that is `hidden` is none. */
  part?: PartName | undefined
  attributes: Record<string, string | undefined>
  children: Shape[]
}

/** Beside the built-in styles, which the driver adopts. The page adopts it too, where `:host` matches nothing. */
export const SHADOW_STYLES =
  // `all` undoes the browser's styles for [popover].
  ':host([popover]){all:unset}:host,:host([popover]){display:contents}:host([hidden]),:host [hidden]{display:none!important}' +
  ':host [data-drawer-content]{--drawer-size:inherit}' +
  ':host :not([data-unstyled])>:is([name=title],[name=description])::slotted(*){margin:0;font:inherit}' +
  // An unstyled Close is still a button that can be seen and pressed.
  ':host [part~=close][data-unstyled]{position:absolute;z-index:3;top:6px;inset-inline-end:6px;display:grid;' +
  'place-items:center;width:44px;height:44px;padding:0;border:0;background:none;color:inherit;' +
  'font:24px/1 sans-serif;cursor:pointer}' +
  ':host [part~=empty][data-unstyled]::after{content:"\\d7"}' +
  ':host [part~=close]~[data-drawer-header]:not([data-unstyled]){padding-inline-end:56px}'

const slot = (name?: string): Shape => ({
  key: `slot ${name}`,
  tag: 'slot',
  attributes: { name },
  children: [],
})

const isUnstyled = (part: PartName, { unstyled }: SheetOptions) =>
  typeof unstyled === 'object' ? (unstyled as readonly PartName[]).includes(part) : unstyled

/** The shadow tree for these options, given which slots are filled. */
export function template(
  options: SheetOptions,
  state: DrawerState,
  isFilled: (slot: SheetSlot | 'close-icon') => boolean,
): Shape[] {
  const { overlay = true, handle = true, body = true, closeButton, swipeArea, variant = 'default' } = options
  // A page cannot put an attribute selector after ::part(), so what it may want to select by is a part name too.
  const look = (name: PartName) => [
    state.direction,
    ...(isUnstyled(name, options) ? [] : ['styled', variant]),
  ]

  function part(
    name: PartName,
    children: Shape[] = [],
    attributes: Shape['attributes'] = {},
    names: string[] = [],
  ): Shape {
    const tag = name === 'handle' || name === 'close' ? 'button' : 'div'
    return {
      key: name,
      tag,
      part: name,
      attributes: { part: [name, ...look(name), ...names].join(' '), ...attributes },
      children,
    }
  }

  /** An empty part stays in the tree, so that its slots can tell when they are filled. */
  const unless = (filled: boolean, shape: Shape): Shape =>
    filled ? shape : { ...shape, part: undefined, attributes: { hidden: '' } }
  const slotted = (name: 'title' | 'description' | 'footer') =>
    unless(isFilled(name), part(name, [slot(name)]))
  const present = (shapes: (Shape | false | undefined)[]) => shapes.filter((shape) => !!shape)

  const close = part(
    'close',
    [slot('close-icon')],
    { 'aria-label': options.closeLabel || 'Close', 'data-drawer-icon': '' },
    [closeButton === 'floating' ? 'beside' : 'corner', ...(isFilled('close-icon') ? [] : ['empty'])],
  )
  const inside = present([
    handle && part('handle', [], options.handleLabel ? { 'aria-label': options.handleLabel } : {}),
    !!closeButton && close,
    unless(
      (['title', 'description', 'header'] as const).some(isFilled),
      part('header', [slotted('title'), slotted('description'), slot('header')]),
    ),
    body ? part('body', [slot()]) : slot(),
    slotted('footer'),
  ])

  return present([
    slot('trigger'),
    swipeArea && part('swipe-area'),
    overlay && part('overlay', [], {}, [state.phase]),
    part('content', inside, {}, [
      state.phase,
      ...(closeButton === 'floating' && body ? ['close-beside'] : []),
    ]),
  ])
}

/** What the driver needs to know of a part. */
export const partOptions = (part: PartName, options: SheetOptions) => ({
  unstyled: isUnstyled(part, options),
  ...(part === 'content' && { variant: options.variant }),
  ...(part === 'body' && { scrollable: options.scrollable }),
})
