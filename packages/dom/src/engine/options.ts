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

export const TEXT: Rule = [
  'a string that is not empty',
  (value) => typeof value === 'string' && !!value.trim(),
]
const BOOLEAN_OR_FUNCTION: Rule = [
  'true, false or a function',
  (value) => BOOLEAN[1](value) || typeof value === 'function',
]
const VARIANTS = ['default', 'floating', 'sheet', 'fullscreen', 'sidebar', 'dialog', 'minimal']

const rules: Record<string, Rule> = {
  ...each(
    'closeOnEscape closeOnOutsideClick handleOnly expandToScroll lockScroll trapFocus avoidKeyboard exposeProgress',
    BOOLEAN,
  ),
  ...each('id media', TEXT),
  ...each('initialFocus finalFocus', [
    'an element, a selector, a function or false',
    (value) =>
      value === false || value === null || typeof value === 'function' || TEXT[1](value) || isElement(value),
  ]),
  draggable: BOOLEAN_OR_FUNCTION,
  scaleBackground: ['true, false or { from }', (value) => BOOLEAN[1](value) || isRecord(value)],
  direction: [
    `${DIRECTION[0]}, or an object of those by media query`,
    (value) => (isRecord(value) ? Object.values(value) : [value]).every(DIRECTION[1]),
  ],
}

export const isElement = (value: unknown): value is HTMLElement => (value as Node | null)?.nodeType === 1

/** Throws an error that names the option, its value and what is allowed, if any option is bad. */
export function checkDrawerOptions(options: DrawerOptions) {
  if (!isRecord(options as unknown)) refuse('options', options, 'an object')
  check(options, rules)
  checkOptions({ ...options, direction: undefined, draggable: undefined } as Core.DrawerOptions)
  check(
    options.scaleBackground === true ? {} : options.scaleBackground || {},
    { from: between(0, 1) },
    'scaleBackground.',
  )
}

const partRules: Record<string, Rule> = {
  variant: [`one of ${VARIANTS.join(', ')}`, (value) => VARIANTS.includes(value as string)],
  unstyled: BOOLEAN,
  scrollable: BOOLEAN_OR_FUNCTION,
}

export const checkPartOptions = (options: PartOptions) => check(options, partRules)
