import type * as Core from '@drawer/core'
import type { DismissAttemptDetails, Drawer } from '../contract'
import { safely } from '../platform/events'

export type Callbacks = ReturnType<typeof relayCallbacks>

/**
 * Core's callbacks, each passed on to the user's latest. One that throws is reported and stops nothing. `report` holds
 * a call back until the page shows what it tells of.
 */
export const relayCallbacks = (
  drawer: Drawer,
  report: (callback: () => void) => void,
  frameListeners: Set<(frame: Core.Frame) => void>,
) =>
  ({
    onOpenChange(open, details) {
      const { event, trigger } = drawer.cause()
      safely(drawer.options.onOpenChange, open, Object.assign(details, { event, trigger }))
    },
    onDismissAttempt: ({ reason }: Pick<DismissAttemptDetails, 'reason'>) =>
      safely(drawer.options.onDismissAttempt, { reason, event: drawer.cause().event }),
    onSnapPointChange: (...args) => safely(drawer.options.onSnapPointChange, ...args),
    onDragStart: (...args) => safely(drawer.options.onDragStart, ...args),
    onDrag: (...args) => safely(drawer.options.onDrag, ...args),
    onDragEnd: (...args) => safely(drawer.options.onDragEnd, ...args),
    onPhaseChange: (phase) => report(() => drawer.options.onPhaseChange?.(phase)),
    onAnimationEnd: (open) => report(() => drawer.options.onAnimationEnd?.(open)),
    onFrame(frame) {
      safely(drawer.options.onFrame, frame)
      if (frameListeners.size) for (const listener of [...frameListeners]) safely(listener, frame)
    },
  }) satisfies Core.DrawerOptions
