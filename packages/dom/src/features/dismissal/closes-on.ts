import type { DrawerOptions } from '../../contract'

/** Whether a `closeOn` option is on. */
export const closesOn = (options: DrawerOptions, name: 'closeOnEscape' | 'closeOnOutsideClick') =>
  options[name] ?? options.dismissible ?? true
