import { closest, focus } from '../../platform/tree'

const FOCUSABLE = 'a[href], button, input, select, textarea, [tabindex], [contenteditable]'

/** Does to `target` what the browser does once a tap has ended, at the place of `source`. */
export function replayTap(target: Element, { clientX, clientY, view, pointerType }: PointerEvent) {
  const init = {
    clientX,
    clientY,
    view,
    pointerType,
    detail: 1,
    bubbles: true,
    cancelable: true,
    composed: true,
  }
  const send = (type: string) => target.dispatchEvent(new PointerEvent(type, init))
  if (send('mousedown')) focus(closest(target, FOCUSABLE))
  send('mouseup')
  send('click')
}
