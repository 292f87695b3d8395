// The ways to close a drawer other than its buttons and a swipe: Escape, Android's Back, and a press outside.
import type { Feature } from '../../contract'
import { all } from '../../platform/undo'
import { closeOnBack } from './back'
import { closesOn } from './closes-on'
import { closeOnEscape } from './escape'
import { closeOnOutsidePress } from './outside'

export const dismissal: Feature = {
  when: ({ state }) => state.open,
  start: (stage) => ({ stop: all(closeOnEscape(stage), closeOnOutsidePress(stage)) }),
}

export const backButton: Feature = {
  when: ({ state, options, offers }) =>
    state.isTop && (closesOn(options, 'closeOnEscape') || !!offers.views?.depth()),
  start: (stage) => ({ stop: closeOnBack(stage) }),
}
