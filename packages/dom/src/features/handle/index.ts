// The grip: a button that steps through the snap points, for those who cannot drag.
import type { Part } from '../../contract'
import { listen } from '../../platform/events'
import { withStyles } from '../../platform/stylesheets'
import { pressHandle, pressHandleKey } from './steps'
import { handleStyles } from './styles'

export const handlePart = /* @__PURE__ */ withStyles<Part>(handleStyles, {
  name: 'handle',
  attributes: ({ state }) => ({
    'data-direction': state.direction,
    type: 'button',
    'aria-label': state.snapIndex < 0 ? 'Dismiss' : 'Resize',
  }),
  press: (drawer, _, event) => pressHandle(drawer, event),
  bind: (drawer, element) =>
    listen(element, 'keydown', (event: KeyboardEvent) => pressHandleKey(drawer, event)),
})
