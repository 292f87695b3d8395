import type { PushedDrawer } from '@drawer/dom'
import { createHosts, type PushArguments, type PushEntry, type ResultOf } from '@drawer/dom/internal'
import { defineComponent, h, onBeforeMount, provide, shallowRef, toRaw, type Component } from 'vue'
import { CONTEXT, createContext } from './context'
import { useDeclaredProps } from './declared-props'
import { useConnection } from './lifecycle'
import { DrawerContent, DrawerHandle, DrawerOverlay } from './parts'
import { DrawerPortal } from './portal'

type PropsOf<Of> = Of extends new (...args: never[]) => { $props: infer Props }
  ? Props
  : Of extends (props: infer Props, ...args: never[]) => unknown
    ? Props
    : Record<string, unknown>

const CONTROLS = ['close', 'snapTo', 'expand']

const hosts = /* @__PURE__ */ createHosts<Component>()

/**
 * Opens a component in a drawer, from any code. It also gets those of `close`, `snapTo` and `expand` that it declares
 * as props.
 *
 * @example const colour = await pushDrawer(Picker, { items }).result
 */
export function pushDrawer<Of extends Component>(
  component: Of,
  ...[props, options]: PushArguments<NoInfer<PropsOf<Of>>>
): PushedDrawer<ResultOf<PropsOf<Of>>> {
  return hosts.push(toRaw(component), props, options)
}

const Pushed = /* @__PURE__ */ defineComponent(
  ({ entry }: { entry: PushEntry<Component> }) => {
    const { container, variant, unstyled, label, className, handle = true } = entry.options
    const declares = useDeclaredProps(entry.component)
    provide(CONTEXT, createContext(entry.driver))

    function content() {
      const props = Object.entries(entry.props).filter(([name]) => !CONTROLS.includes(name) || declares(name))
      return [handle && h(DrawerHandle), h(entry.component, Object.fromEntries(props))]
    }
    return () =>
      h(DrawerPortal, { container }, () => [
        h(DrawerOverlay),
        h(DrawerContent, { variant, unstyled, 'aria-label': label, class: className }, content),
      ])
  },
  { name: 'PushedDrawer', props: ['entry'] },
)

/** Renders the drawers that `pushDrawer` opens. Place one inside your app's providers. */
export const DrawerHost = /* @__PURE__ */ defineComponent<object>(
  () => {
    const host = hosts.createHost()
    const entries = shallowRef(host.entries)
    host.subscribe(() => (entries.value = host.entries))
    // Before the mount, so that a component above it in the page can push from `onMounted`.
    useConnection(onBeforeMount, host.connect)
    return () => entries.value.map((entry) => h(Pushed, { key: entry.pushed.id, entry }))
  },
  { name: 'DrawerHost' },
)
