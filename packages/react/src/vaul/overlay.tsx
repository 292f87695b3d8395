import { forwardRef, useContext } from 'react'
import { useDriver, useField } from '../context'
import { DrawerOverlay } from '../parts'
import { ForcedContext, useShared } from './context'
import { fadeIndex } from './snap-points'
import type { OverlayProps } from './types'

const NAME = '<Drawer.Overlay>'

/** Dims the page behind a modal drawer. Its place and colour are yours. */
export const Overlay = /* @__PURE__ */ forwardRef<HTMLDivElement, OverlayProps>(function Overlay(
  { forceMount, ...given },
  ref,
) {
  const { props, animates } = useShared(NAME)
  const driver = useDriver(NAME)
  const open = useField(driver, 'open')
  const snapIndex = useField(driver, 'snapIndex')
  const forced = useContext(ForcedContext)
  const { modal = true } = props
  return modal ? (
    <DrawerOverlay
      data-vaul-overlay=""
      data-vaul-snap-points={open && snapIndex >= 0}
      data-vaul-snap-points-overlay={open && snapIndex === fadeIndex(props)}
      data-vaul-animate={animates}
      {...given}
      keepMounted={forceMount ?? forced}
      ref={ref}
    />
  ) : null
})
