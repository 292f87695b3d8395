// The ways to close a drawer other than its buttons and a swipe: Escape, Android's Back, and a press outside.
import type { Feature } from '../../contract'
import { closesOn } from '../../platform/closes-on'
import { all } from '../../platform/undo'
import { closeOnBack, pressBack } from './back'
import { closeOnEscape } from './escape'
import { closeOnOutsidePress } from './outside'

export const dismissal: Feature = {
  when: ({ state }) => state.open,
  start: (stage) => ({
    offers: { pressBack: (event) => pressBack(stage, event) },
    stop: all(closeOnEscape(stage), closeOnOutsidePress(stage)),
  }),
}

export const backButton: Feature = {
  // A Back that the drawer has no use for stays the browser's.
  when: ({ state, options, offers }) =>
    state.isTop &&
    !!(closesOn(options, 'back') || offers.views?.depth() || (options.onDismissAttempt && !options.unheard)),
  start: (stage) => ({ stop: closeOnBack(stage) }),
}
