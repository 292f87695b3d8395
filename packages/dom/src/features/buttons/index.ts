// The buttons that open and close a drawer.
import type { Part } from '../../contract'
import { withStyles } from '../../platform/stylesheets'
import { nameEmptyClose } from './close-name'
import { closeStyles } from './styles'

export { triggerPart } from './trigger'

export const closePart = /* @__PURE__ */ withStyles<Part>(closeStyles, {
  name: 'close',
  attributes: () => ({ type: 'button' }),
  press: ({ core }, { result }) => core.close(result, 'close'),
  bind: nameEmptyClose,
})
