import { safely } from '../platform/events'
import { relayCallbacks as relayQuietly } from './callbacks'
import { warn } from './warn'

/** Also passes on `inspect`, and warns of a `cancel()` that comes once the change has been made. */
export const relayCallbacks: typeof relayQuietly = (drawer, ...rest) => {
  const callbacks = relayQuietly(drawer, ...rest)

  const timed =
    <Value, Details extends { cancel(): void }>(
      name: string,
      option: string,
      ask: (value: Value, details: Details) => void,
    ) =>
    (value: Value, details: Details) => {
      const { cancel } = details
      let answered = false
      details.cancel = () => {
        cancel()
        if (!answered) return
        warn(
          drawer,
          'late cancel',
          `cancel() was called after ${name} had returned, as happens after an await, so it refused nothing. ` +
            `Call it at once and ask again when you have the answer, or control ${option}.`,
        )
      }
      ask(value, details)
      answered = true
    }

  return {
    ...callbacks,
    inspect(event: never) {
      const { inspect } = drawer.options
      safely(() => (typeof inspect === 'function' ? inspect(event) : inspect?.next?.(event)))
    },
    onOpenChange: timed('onOpenChange', 'open', callbacks.onOpenChange),
    onSnapPointChange: timed('onSnapPointChange', 'snapPoint', callbacks.onSnapPointChange),
  } as typeof callbacks
}
