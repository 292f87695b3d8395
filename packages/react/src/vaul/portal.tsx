import { DrawerPortal } from '../portal'
import { Children, isValidElement, type ReactNode } from 'react'
import { ForcedContext, useShared } from './context'
import type { PortalProps, Presence } from './types'

const isForced = (child: ReactNode) => isValidElement<Presence>(child) && !!child.props.forceMount

/** Renders its children in `container`, while the drawer is on screen. */
export function Portal({ children, container, forceMount }: PortalProps) {
  const { props } = useShared('<Drawer.Portal>')
  return (
    <ForcedContext.Provider value={!!forceMount}>
      <DrawerPortal
        container={(container === undefined ? props.container : container) as Element | ShadowRoot | null}
        keepMounted={forceMount || Children.toArray(children).some(isForced)}
      >
        {children}
      </DrawerPortal>
    </ForcedContext.Provider>
  )
}
