// The buttons that open and close a drawer.
import type { Part } from '../../contract'

export { triggerPart } from './trigger'

export const closePart: Part = {
  name: 'close',
  attributes: () => ({ type: 'button' }),
  press: ({ core }, { result }) => core.close(result, 'close'),
}
