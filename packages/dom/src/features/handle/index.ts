// The grip: a button that steps through the snap points, for those who cannot drag.
import type { Feature, Part } from '../../contract'
import { listen } from '../../platform/events'
import { withStyles } from '../../platform/stylesheets'
import { all } from '../../platform/undo'
import { bend } from './bend'
import { describePlace, pressHandle, pressHandleKey } from './steps'
import { handleStyles } from './styles'
import { notePress } from './virtual-click'

/** A measurement can move the points and leave the state as it was. */
const keepPlaceTrue: Feature = {
  start(stage) {
    let place: unknown = false
    return { measured: () => place !== (place = describePlace(stage)) && stage.refresh() }
  },
}

export const handlePart = /* @__PURE__ */ withStyles<Part>(handleStyles, {
  name: 'handle',
  attributes: (drawer, _, __, element) => ({
    'data-direction': drawer.state.direction,
    type: 'button',
    'aria-label': drawer.state.snapIndex < 0 ? 'Dismiss' : 'Resize',
    // Screen readers speak a change of what describes the focused element, and the name stays the app's.
    'aria-description': !!drawer.stage && !element?.ariaHidden && describePlace(drawer),
  }),
  features: [keepPlaceTrue, bend],
  press: (drawer, _, event) => pressHandle(drawer, event),
  bind: (drawer, element) =>
    all(
      listen(element, 'keydown', (event: KeyboardEvent) => pressHandleKey(drawer, event)),
      listen(element, 'pointerdown', notePress),
    ),
})
