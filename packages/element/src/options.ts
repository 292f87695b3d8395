import type { DrawerOptions } from '@drawer/dom'
import { BOOLEAN, check, checkDrawerOptions, checkPartOptions, checkViewsOptions } from '@drawer/dom/internal'
import type { SheetOptions } from './types'

export type OptionName = keyof SheetOptions

/** Reads an attribute's trimmed text. What it cannot read it hands on, for the check to refuse by name. */
type Parser = (text: string) => unknown

const FLAGS = new Map([
  ['', true],
  ['true', true],
  ['false', false],
])

const text: Parser = (value) => value
const flag: Parser = (value) => FLAGS.get(value.toLowerCase()) ?? value
const number: Parser = (value) => (value && Number.isFinite(Number(value)) ? Number(value) : value)
const selector: Parser = (value) => value !== 'false' && value

function json(value: string) {
  try {
    return /^[{[]/.test(value) ? JSON.parse(value) : flag(value)
  } catch {
    return value
  }
}

const motion: Parser = (value) => (json(value) === true ? undefined : json(value))

/** Splits at commas and white space, but not inside brackets: `calc(100% - 4rem)` is one point. */
function list(value: string) {
  const items = ['']
  let depth = 0
  for (const character of value.replace(/^\[(.*)\]$/s, (_, inner: string) => inner.replace(/["']/g, ''))) {
    if (character === '(') depth++
    if (character === ')') depth--
    if (depth <= 0 && /[\s,]/.test(character)) items.push('')
    else items[items.length - 1] += character
  }
  return items.filter(Boolean).map(number)
}

/** Names with spaces between them, or as JSON where one has a space of its own. */
const names: Parser = (value) =>
  value.startsWith('[') ? json(value) : value ? value.split(/\s+/) : undefined

/** Each option's parser; `null` for one that is only a property. */
const PARSERS: Record<OptionName, Parser | null> = {
  open: flag,
  appear: flag,
  direction: json,
  media: text,
  snapPoints: (value) => (/^(\{|false$)/.test(value) ? json(value) : list(value)),
  snapPoint: number,
  defaultSnapPoint: number,
  sequential: flag,
  modal: flag,
  modalFrom: number,
  dimFrom: number,
  dismissible: flag,
  closeOnEscape: flag,
  closeOnOutsideClick: flag,
  closeOnSwipe: flag,
  draggable: flag,
  handleOnly: flag,
  expandToScroll: flag,
  closeThreshold: number,
  flickVelocity: number,
  momentum: flag,
  rubberBand: number,
  motion,
  exitMotion: motion,
  scaleBackground: json,
  lockScroll: flag,
  trapFocus: flag,
  initialFocus: selector,
  finalFocus: selector,
  avoidKeyboard: flag,
  exposeProgress: flag,
  history: flag,
  variant: text,
  unstyled: (value) => value === 'unstyled' || (FLAGS.get(value.toLowerCase()) ?? list(value)),
  scrollable: flag,
  label: text,
  container: text,
  overlay: flag,
  handle: flag,
  body: flag,
  closeButton: flag,
  closeLabel: text,
  handleLabel: text,
  swipeArea: flag,
  path: names,
  defaultPath: names,
  inspect: null,
  onPathChange: null,
  onOpenChange: null,
  onDismissAttempt: null,
  onSnapPointChange: null,
  onPhaseChange: null,
  onAnimationEnd: null,
  onDragStart: null,
  onDrag: null,
  onDragEnd: null,
  onFrame: null,
}

export const OPTION_NAMES = Object.keys(PARSERS) as OptionName[]

const kebab = (name: string) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

/** Options by the names of their attributes. */
export const ATTRIBUTES = new Map(
  OPTION_NAMES.filter((name) => PARSERS[name]).map((name) => [kebab(name), name]),
)

const PARTS = ['overlay', 'content', 'handle', 'header', 'title', 'description', 'body', 'footer', 'close']
const STRING = ['a string', (value: unknown) => typeof value === 'string'] as const

/** Throws an error that names the option and its value, if any option is bad. */
export function checkSheetOptions(options: SheetOptions) {
  checkDrawerOptions(options as DrawerOptions)
  checkPartOptions({ ...options, unstyled: undefined })
  checkViewsOptions(options)
  check(options, {
    unstyled: [
      `true, false or a list of ${PARTS.join(', ')}`,
      (value) => BOOLEAN[1](value) || (Array.isArray(value) && value.every((name) => PARTS.includes(name))),
    ],
    overlay: BOOLEAN,
    handle: BOOLEAN,
    body: BOOLEAN,
    swipeArea: BOOLEAN,
    label: STRING,
    closeLabel: STRING,
    handleLabel: STRING,
    closeButton: ['true, false or "floating"', (value) => BOOLEAN[1](value) || value === 'floating'],
    container: [
      'an element or a selector',
      (value) => value === null || STRING[1](value) || (value as Node).nodeType === 1,
    ],
  })
}

/** What an option's text means. */
export function parse(name: OptionName, written: string) {
  const parser = PARSERS[name] ?? text
  // HTML lets a boolean attribute repeat its own name, and some templates write it so.
  return parser(parser === flag && written === kebab(name) ? '' : written.trim())
}

/** The option that an attribute stands for. A bad one is reported, and counts as absent. */
export function readAttribute(attribute: string, written: string | null): SheetOptions {
  const name = ATTRIBUTES.get(attribute)!
  const options = { [name]: written === null ? undefined : parse(name, written) }
  try {
    checkSheetOptions(options)
    return options
  } catch (error) {
    console.error(`${(error as Error).message} The attribute ${attribute} of <drawer-sheet> is ignored.`)
    return { [name]: undefined }
  }
}
