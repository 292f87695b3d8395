import type { HostOptions, PushedDrawer } from '@drawer/dom'
import { createHosts, type PushArguments, type PushEntry, type ResultOf } from '@drawer/dom/internal'
import {
  defineComponent,
  h,
  onBeforeMount,
  provide,
  shallowRef,
  toRaw,
  type Component,
  type DefineSetupFnComponent,
} from 'vue'
import { CONTEXT, createContext } from './context'
import { useDeclaredProps } from './declared-props'
import { useConnection } from './lifecycle'
import { DrawerContent, DrawerHandle, DrawerOverlay } from './parts'
import { DrawerPortal } from './portal'
import { FLAG, VALUE } from './prop-kinds'
import { optionProps } from './root'

type PropsOf<Of> = Of extends new (...args: never[]) => { $props: infer Props }
  ? Props
  : Of extends (props: infer Props, ...args: never[]) => unknown
    ? Props
    : Record<string, unknown>

const CONTROLS = ['close', 'snapTo', 'snapToIndex', 'expand']

const hosts = /* @__PURE__ */ createHosts<Component>()

/**
 * Opens a component in a drawer, from any code. It also gets those of `id`, `close`, `snapTo`, `snapToIndex` and
 * `expand` that it declares as props.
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

    const isOurs = (name: string) =>
      name === 'id' ? entry.props.id === entry.pushed.id : CONTROLS.includes(name)

    function content() {
      const props = Object.entries(entry.props).filter(([name]) => !isOurs(name) || declares(name))
      return [handle && h(DrawerHandle), h(entry.component, Object.fromEntries(props))]
    }
    return () =>
      h(DrawerPortal, { container }, () => [
        h(DrawerOverlay),
        h(
          DrawerContent,
          { variant, unstyled, 'aria-label': label, class: className, style: entry.style },
          content,
        ),
      ])
  },
  { name: 'PushedDrawer', props: ['entry'] },
)

/** Renders the drawers that `pushDrawer` opens. Place one inside your app's providers. Its props are their default options. */
export const DrawerHost = /* @__PURE__ */ defineComponent({
  name: 'DrawerHost',
  // The callbacks and `style` come as attributes.
  inheritAttrs: false,
  props: {
    ...optionProps,
    variant: VALUE,
    unstyled: FLAG,
    label: VALUE,
    className: VALUE,
    handle: FLAG,
    container: VALUE,
  },
  setup(props, { attrs }) {
    const host = hosts.createHost(() => ({ ...attrs, ...props }) as HostOptions)
    const entries = shallowRef(host.entries)
    host.subscribe(() => (entries.value = host.entries))
    // Before the mount, so that a component above it in the page can push from `onMounted`.
    useConnection(onBeforeMount, host.connect)
    return () => entries.value.map((entry) => h(Pushed, { key: entry.pushed.id, entry }))
  },
}) as unknown as DefineSetupFnComponent<HostOptions>
