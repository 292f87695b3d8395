import type { PortalContainer } from '@drawer/dom'
import { safely, type Driver } from '@drawer/dom/internal'
import { Children, isValidElement, useRef, useState, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { useCommitEffect, useDriver, useField } from './context'

export interface DrawerPortalProps {
  /** Where to render, and what to confine the drawer to. @default the body */
  container?: PortalContainer
  /** Whether to render while the drawer is closed. @default true if a direct child has `keepMounted` */
  keepMounted?: boolean | undefined
  children?: ReactNode
}

const isKept = (child: ReactNode) => isValidElement<DrawerPortalProps>(child) && child.props.keepMounted

/** Renders its children elsewhere in the page, while the drawer is on screen. */
export function DrawerPortal({ keepMounted, ...props }: DrawerPortalProps) {
  const driver = useDriver('<Drawer.Portal>')
  const shown = useField(driver, 'present') || (keepMounted ?? Children.toArray(props.children).some(isKept))
  return shown ? <MountedPortal driver={driver} {...props} /> : null
}

function MountedPortal({ driver, container, children }: DrawerPortalProps & { driver: Driver }) {
  const [target, setTarget] = useState<Element | ShadowRoot>()
  const isPlaced = useRef(false)
  // After the commit, when a container that is rendered along with the drawer exists too.
  useCommitEffect(() => {
    const place = () => setTarget(driver.portalTarget(container))
    // Thrown in an update, the error of a bad container would take the app down.
    if (isPlaced.current) safely(place)
    else place()
    isPlaced.current = true
  }, [driver, container])
  return target ? createPortal(children, target) : null
}
