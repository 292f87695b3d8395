import { DIRECTION } from '@drawer/core/internal'

export const ALLOWED = {
  text: 'a string that is not empty',
  booleanOrFunction: 'true, false or a function',
  focus: 'an element, a selector, a function or false',
  scaleBackground: 'true, false or { from }',
  direction: `${DIRECTION[0]}, or an object of those by media query`,
  variant: 'one of default, floating, sheet, fullscreen, sidebar, dialog, minimal',
}
