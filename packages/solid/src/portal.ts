import type { PortalContainer } from '@drawer/dom'
import { createComponent, type JSX } from 'solid-js'
import { Portal } from 'solid-js/web'
import { useShared } from './context'
import { createPortalTarget } from './portal-target'
import { show } from './render'

export interface DrawerPortalProps {
  /** Where to render, and what to confine the drawer to. @default the body */
  container?: PortalContainer
  /** Whether to render while the drawer is closed. @default true once a Content with `keepMounted` has opened */
  keepMounted?: boolean | undefined
  children?: JSX.Element
}

/** Renders its children elsewhere in the page, while the drawer is on screen. */
export function DrawerPortal(props: DrawerPortalProps): JSX.Element {
  const { driver, drawer, kept } = useShared('<Drawer.Portal>')
  const [isKept] = kept
  const target = createPortalTarget(
    driver,
    () => drawer.present() || (props.keepMounted ?? isKept()),
    () => props.container,
  )
  return show(target, (mount) =>
    createComponent(Portal, {
      mount,
      // Solid's wrapper would otherwise take a cell of a grid or a flex container.
      ref: (wrapper: HTMLElement) => (wrapper.style.display = 'contents'),
      get children() {
        return props.children
      },
    }),
  )
}
