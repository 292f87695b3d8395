import type * as Core from '@drawer/core'
import { safely } from '../util/events'
import type { Instance } from './instance'

export type Callbacks = ReturnType<typeof relayCallbacks>

/** Core's callbacks, each passed on to the user's latest. One that throws is reported and stops nothing. */
export const relayCallbacks = (drawer: () => Instance, report: (callback: () => void) => void) =>
  ({
    onOpenChange(open, details) {
      const { event, trigger } = drawer().cause()
      safely(drawer().options.onOpenChange, open, Object.assign(details, { event, trigger }))
    },
    onSnapPointChange: (...args) => safely(drawer().options.onSnapPointChange, ...args),
    onDragStart: (...args) => safely(drawer().options.onDragStart, ...args),
    onDrag: (...args) => safely(drawer().options.onDrag, ...args),
    onDragEnd: (...args) => safely(drawer().options.onDragEnd, ...args),
    onPhaseChange: (phase) => report(() => drawer().options.onPhaseChange?.(phase)),
    onAnimationEnd: (open) => report(() => drawer().options.onAnimationEnd?.(open)),
    onFrame(frame) {
      for (const listener of [drawer().options.onFrame, ...drawer().frameListeners]) safely(listener, frame)
    },
  }) satisfies Core.DrawerOptions
