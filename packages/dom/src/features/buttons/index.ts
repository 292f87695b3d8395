// The buttons that open and close a drawer.
import type { Part } from '../../contract'

export const triggerPart: Part = {
  name: 'trigger',
  attributes: ({ state, controller }) => ({
    type: 'button',
    'aria-haspopup': 'dialog',
    'aria-expanded': String(state.open),
    'aria-controls': controller.id,
    'data-state': state.open ? 'open' : 'closed',
  }),
  press({ core, controller }) {
    if (core.state.open) core.close(undefined, 'trigger')
    else controller.open('trigger')
  },
}

export const closePart: Part = {
  name: 'close',
  attributes: () => ({ type: 'button' }),
  press: ({ core }, { result }) => core.close(result, 'close'),
}
