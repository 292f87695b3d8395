import type { Frame } from '@drawer/dom'
import type { PointerEvent as ReactPointerEvent } from 'react'

export type DragEvent = ReactPointerEvent<HTMLDivElement>

const POINTER_FIELDS = 'clientX clientY pageX pageY screenX screenY'.split(' ')
const EVENT_FIELDS = (
  'target timeStamp isTrusted bubbles cancelable defaultPrevented view altKey ctrlKey metaKey shiftKey ' +
  'pointerId pointerType isPrimary button buttons pressure width height movementX movementY'
).split(' ')

const pick = (source: object, names: string[]) =>
  Object.fromEntries(names.flatMap((name) => (name in source ? [[name, Reflect.get(source, name)]] : [])))

/** A drag's native event, which for a finger is a touch event, in the shape of React's pointer events. */
export function toDragEvent(event: Event | undefined, type: string, content: HTMLElement | undefined) {
  const touch = (event as TouchEvent | undefined)?.changedTouches?.[0]
  if (!event || !(touch || 'pointerId' in event)) return
  return {
    ...pick(event, EVENT_FIELDS),
    ...pick(touch ?? event, POINTER_FIELDS),
    ...(touch && { pointerType: 'touch', pointerId: touch.identifier, isPrimary: true }),
    type,
    nativeEvent: event,
    currentTarget: content,
    preventDefault: () => event.cancelable && event.preventDefault(),
    stopPropagation: () => event.stopPropagation(),
    isDefaultPrevented: () => event.defaultPrevented,
    isPropagationStopped: () => event.cancelBubble,
    persist() {},
  } as unknown as DragEvent
}

/**
 * vaul's `percentageDragged`, or `undefined` where it reports none. With snap points it spans the one step over
 * which Overlay fades, for a drag that began at either end of that step.
 */
export function shareDragged({ visible, stops }: Frame, snapIndex: number, fadeIndex: number) {
  const visibleAt = (index: number) => stops.find((stop) => stop.index === index)?.visible
  const to = visibleAt(fadeIndex) ?? 0
  const from = visibleAt(fadeIndex - 1) ?? 0
  const reported = snapIndex < 0 ? visible <= to : snapIndex === fadeIndex || snapIndex === fadeIndex - 1
  return reported ? Math.min(Math.max((to - visible) / (to - from) || 0, 0), 1) : undefined
}
