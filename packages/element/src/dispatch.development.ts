import { warn } from '@drawer/dom/internal'
import { dispatch as dispatchQuietly } from './dispatch'

/** Also warns of a `preventDefault()` that comes once the change has been made. */
export const dispatch: typeof dispatchQuietly = (host, event, drawer) => {
  const allowed = dispatchQuietly(host, event, drawer)
  if (event.cancelable)
    event.preventDefault = () =>
      warn(
        drawer,
        'late cancel',
        `preventDefault() was called after the ${event.type} event had ended, as happens after an await, so it did not ` +
          'cancel the change. Call it at once, and ask again when you have the answer.',
      )
  return allowed
}
