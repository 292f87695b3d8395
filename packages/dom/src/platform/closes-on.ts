type Switches = { [Name in 'dismissible' | 'closeOnEscape' | 'closeOnOutsideClick']?: boolean | undefined }

/** Whether the `closeOn` option for a reason is on. Back goes by Escape's. */
export const closesOn = (options: Switches, reason: 'escape' | 'back' | 'outside') =>
  options[reason === 'outside' ? 'closeOnOutsideClick' : 'closeOnEscape'] ?? options.dismissible ?? true
