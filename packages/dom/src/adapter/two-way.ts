import type { SnapPoint } from '@drawer/core'
import type { DrawerOptions } from '../contract'

/** How to write to the state that `open` and `snapPoint` are bound to. */
export interface Setters {
  open(open: boolean): void
  snapPoint(point: SnapPoint): void
}

function writeUnlessCancelled<Value, Details extends { cancelled: boolean }>(
  callback: ((value: Value, details: Details) => void) | undefined,
  write: (value: Value) => void,
) {
  // A bad callback is left for the driver to refuse.
  if (callback !== undefined && typeof callback !== 'function') return callback
  return (value: Value, details: Details) => {
    try {
      callback?.(value, details)
    } finally {
      if (!details.cancelled) write(value)
    }
  }
}

/** Options that also write each change to a binding, once the user's callback has had its chance to cancel it. */
export const twoWay = (options: DrawerOptions, set: Setters): DrawerOptions => ({
  ...options,
  onOpenChange: writeUnlessCancelled(options.onOpenChange, set.open),
  onSnapPointChange: writeUnlessCancelled(options.onSnapPointChange, set.snapPoint),
})
