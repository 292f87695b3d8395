// The words that the built-in styles are written in.
//
// Every rule has no specificity and sits in a sublayer of `base`, so users' classes win, under Tailwind 3 and 4
// too. Resets win as well, so nothing that has to work rests on a margin or a padding. What no class may undo is
// `!important`, which in a layer also beats that of users' unlayered rules.

export const content = '[data-drawer-content]'
export const overlay = '[data-drawer-overlay]'
export const header = '[data-drawer-header]'
export const body = '[data-drawer-body]'
export const footer = '[data-drawer-footer]'
/** An element of the user's between Body and Content. */
export const wrapper = '[data-drawer-wrapper]'
/** A Content that is too small for its bars, which then scroll too. */
export const cramped = '[data-drawer-cramped]'
/** A Content with no Body, which scrolls itself. */
export const scrolling = '[data-drawer-scrolls]'
/** A part whose place and layout are ours, and not the user's. */
export const placed = ':not([data-drawer-bare])'
export const styled = ':not([data-unstyled])'

export const at = (direction: string) => `[data-direction=${direction}]`
export const safe = (side: string) => `env(safe-area-inset-${side},0px)`

/** One `:where` for each selector: Chromium tries a list inside one on every element of the page. */
export const rule = (selectors: string | string[], declarations: string, pseudo = '') =>
  `${[selectors].flat().map((selector) => `:where(${selector})${pseudo}`)}{${declarations}}`

export const layer = (...rules: string[]) => `@layer base.drawer{${rules.join('')}}`

/**
 * A variable that is not inherited, so that writing it restyles one element and not every row inside. Firefox before
 * 128 has no `@property`: there the reset keeps it from a nested drawer.
 */
export const ownVariable = (name: string) =>
  `@property --drawer-${name}{syntax:"*";inherits:false}` +
  layer(rule(content, `--drawer-${name}:initial`, '>*'))

/** Clockwise, as in CSS shorthands. */
const SIDES = ['top', 'right', 'bottom', 'left']

/** A shorthand's four values. */
export const bySide = (value: (side: string, index: number) => string) => SIDES.map(value).join(' ')

interface Edge {
  edge: string
  index: number
  /** The side opposite the edge. */
  free: string
  size: 'width' | 'height'
  /** The `inset` that puts a box along the edge. */
  inset: string
}

/** Rules for each of the four edges. */
export const byEdge = (rules: (edge: Edge) => string) =>
  SIDES.map((edge, index) => {
    const free = SIDES[(index + 2) % 4]!
    const inset = bySide((side) => (side === free ? 'auto' : '0'))
    return rules({ edge, index, free, size: index % 2 ? 'width' : 'height', inset })
  }).join('')
