import type * as Core from '@drawer/core'
import {
  between,
  BOOLEAN,
  check,
  checkOptions,
  DIRECTION,
  each,
  isRecord,
  refuse,
  type Rule,
} from '@drawer/core/internal'
import type { DrawerOptions, PartOptions } from '../contract'
import { ALLOWED } from './allowed'

export const TEXT: Rule = [ALLOWED.text, (value) => typeof value === 'string' && !!value.trim()]
const BOOLEAN_OR_FUNCTION: Rule = [
  ALLOWED.booleanOrFunction,
  (value) => BOOLEAN[1](value) || typeof value === 'function',
]
const VARIANTS = ['default', 'floating', 'sheet', 'fullscreen', 'sidebar', 'dialog', 'minimal']

/** Every value that an option may come to, whether or not it is given by media query. */
export const choicesOf = (option: unknown) => (isRecord(option) ? Object.values(option) : [option])

const rules: Record<string, Rule> = {
  ...each(
    'closeOnEscape closeOnOutsideClick handleOnly expandToScroll lockScroll trapFocus avoidKeyboard exposeProgress history',
    BOOLEAN,
  ),
  ...each('id media', TEXT),
  ...each('initialFocus finalFocus', [
    ALLOWED.focus,
    (value) =>
      value === false || value === null || typeof value === 'function' || TEXT[1](value) || isElement(value),
  ]),
  draggable: BOOLEAN_OR_FUNCTION,
  scaleBackground: [ALLOWED.scaleBackground, (value) => BOOLEAN[1](value) || isRecord(value)],
  direction: [ALLOWED.direction, (value) => choicesOf(value).every(DIRECTION[1])],
}

export const isElement = (value: unknown): value is HTMLElement => (value as Node | null)?.nodeType === 1

/** Throws an error that names the option and its value, if any option is bad. */
export function checkDrawerOptions(options: DrawerOptions) {
  if (!isRecord(options as unknown)) refuse('options', options, 'an object')
  check(options, rules)
  const { open, direction, snapPoints, draggable, ...rest } = options
  checkOptions({ ...rest, open: open ?? undefined } as Core.DrawerOptions)
  for (const list of choicesOf(snapPoints))
    if (list !== null && list !== false) checkOptions({ snapPoints: list } as Core.DrawerOptions)
  check(
    options.scaleBackground === true ? {} : options.scaleBackground || {},
    { from: between(0, 1) },
    'scaleBackground.',
  )
}

const partRules: Record<string, Rule> = {
  variant: [ALLOWED.variant, (value) => VARIANTS.includes(value as string)],
  unstyled: BOOLEAN,
  scrollable: BOOLEAN_OR_FUNCTION,
}

export const checkPartOptions = (options: PartOptions) => check(options, partRules)
