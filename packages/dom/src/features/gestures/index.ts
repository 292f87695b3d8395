// Dragging by touch, mouse and pen, and sharing one gesture between the drawer and the list under the finger.
import type { Feature } from '../../contract'
import { all } from '../../platform/undo'
import { listenForGestures } from './input'
import { guardWheel } from './wheel'

export { iosBody } from './ios-body'
export { regions } from './regions'
export { swipeAreaPart } from './swipe-area'

export const gestures: Feature = {
  start: (stage) => ({ stop: all(listenForGestures(stage, stage.content), guardWheel(stage)) }),
}

export const overlayGestures: Feature = {
  when: ({ parts }) => parts.overlay,
  start: (stage) => ({ stop: listenForGestures(stage, stage.parts.overlay!) }),
}
