import { handlePart } from '@drawer/dom/internal'
import { forwardRef, useRef, type MouseEvent, type PointerEvent } from 'react'
import { useDriver, useField } from '../context'
import { mergeProps } from '../merge-props'
import { useBinding } from '../use-binding'
import { useShared } from './context'
import { toSnapPoint } from './snap-points'
import type { HandleProps } from './types'

const NAME = '<Drawer.Handle>'
/** A press this long was a hold, and not a tap. */
const HOLD_MS = 250

/** The grip. A tap moves one snap point up, and closes the drawer from the last. */
export const Handle = /* @__PURE__ */ forwardRef<HTMLDivElement, HandleProps>(function Handle(
  { preventCycle, children, onClick, ...given },
  forwardedRef,
) {
  const { snapPoints, dismissible = true } = useShared(NAME).props
  const driver = useDriver(NAME)
  const open = useField(driver, 'open')
  const { ref } = useBinding(driver, handlePart, { manualClick: true }, [forwardedRef])
  const pressedAt = useRef<number>(undefined)

  function cycle({ timeStamp }: MouseEvent) {
    const held = timeStamp - (pressedAt.current ?? timeStamp) >= HOLD_MS
    pressedAt.current = undefined
    if (held || preventCycle || !snapPoints?.length) return
    const next = snapPoints[driver.state.snapIndex + 1]
    if (next === undefined && dismissible) driver.close(undefined, 'close')
    else driver.snapTo(toSnapPoint(next ?? snapPoints[0]!), 'handle')
  }

  const own = {
    'data-vaul-handle': '',
    'data-vaul-drawer-visible': open,
    'aria-hidden': true,
    onPointerDown: ({ timeStamp }: PointerEvent) => (pressedAt.current = timeStamp),
    onClick: onClick ?? cycle,
  }
  return (
    <div {...mergeProps(own, given)} ref={ref}>
      <span data-vaul-handle-hitarea="" aria-hidden="true">
        {children}
      </span>
    </div>
  )
})
