import type { PortalContainer } from '@drawer/dom'
import { defineComponent, h, Teleport, type ComponentPublicInstance, type DefineSetupFnComponent } from 'vue'
import { useContext } from './context'
import { elementOf } from './element-of'
import { useAsleep } from './lifecycle'
import { FLAG, VALUE } from './prop-kinds'
import { usePortalTarget } from './use-portal-target'

export interface DrawerPortalProps {
  /** Where to render, and what to confine the drawer to. @default the body */
  container?: PortalContainer | ComponentPublicInstance
  /** Whether to render while the drawer is closed. @default true once a Content with `keepMounted` has opened */
  keepMounted?: boolean | undefined
}

/** Teleports its children elsewhere in the page, while the drawer is on screen. */
export const DrawerPortal = /* @__PURE__ */ defineComponent({
  name: 'DrawerPortal',
  props: { container: VALUE, keepMounted: FLAG },
  setup(props: DrawerPortalProps, { slots }) {
    const { driver, drawer, kept } = useContext('<Drawer.Portal>')
    const target = usePortalTarget(
      driver,
      () => drawer.present.value || (props.keepMounted ?? kept.value),
      () => elementOf<PortalContainer>(props.container),
    )
    // KeepAlive leaves teleported nodes in the page. Disabled, they go away with the rest and keep their state.
    const asleep = useAsleep()
    return () =>
      target.value && h(Teleport, { to: target.value, disabled: asleep.value }, slots.default?.() ?? [])
  },
}) as unknown as DefineSetupFnComponent<DrawerPortalProps>
