import type { HostOptions, PushedDrawer, PushedProps } from '@drawer/dom'
import { createHosts, type PushArguments, type PushEntry, type ResultOf } from '@drawer/dom/internal'
import { createComponent, createSignal, For, mergeProps, onCleanup, onMount, untrack } from 'solid-js'
import type { Component, JSX } from 'solid-js'
import { isServer } from 'solid-js/web'
import { share } from './context'
import { DrawerContent, DrawerHandle, DrawerOverlay } from './parts'
import { DrawerPortal } from './portal'
import { provide } from './render'

/** A component with the caller's props already given. */
type Pushable = (controls: PushedProps<unknown> & { id: unknown }) => JSX.Element

const hosts = /* @__PURE__ */ createHosts<Pushable>()

/**
 * Opens a component in a drawer, from any code. It also gets `id`, `close`, `snapTo`, `snapToIndex` and `expand`.
 *
 * @example const colour = await pushDrawer(Picker, { items }).result
 */
export function pushDrawer<Props extends object>(
  component: (props: Props) => JSX.Element,
  ...[props, options]: PushArguments<NoInfer<Props>>
): PushedDrawer<ResultOf<Props>> {
  // Merged and not copied, so that props with getters stay reactive.
  const pushable: Pushable = ({ id, close, snapTo, snapToIndex, expand }) =>
    createComponent(component as Component, mergeProps({ id }, props, { close, snapTo, snapToIndex, expand }))
  return untrack(() => hosts.push(typeof component === 'function' ? pushable : component, props, options))
}

function Pushed({ driver, component, props, options, style }: PushEntry<Pushable>) {
  const { container, variant, unstyled, label, className, handle = true } = options
  const content = {
    variant,
    unstyled,
    'aria-label': label,
    class: className,
    style,
    get children() {
      return [handle && createComponent(DrawerHandle, {}), component(props)]
    },
  }
  return provide(share(driver), () =>
    createComponent(DrawerPortal, {
      container,
      get children() {
        return [createComponent(DrawerOverlay, {}), createComponent(DrawerContent, content)]
      },
    }),
  )
}

/** Renders the drawers that `pushDrawer` opens. Place one inside your app's providers. Its props are their default options. */
export function DrawerHost(defaults: HostOptions): JSX.Element {
  const host = hosts.createHost(() => defaults)
  const [entries, setEntries] = createSignal<typeof host.entries>([])
  // Connected at once, so that a component above it in the page can push from `onMount`.
  if (!isServer) onCleanup(host.connect())
  onMount(() => {
    setEntries(host.entries)
    onCleanup(host.subscribe(() => setEntries(host.entries)))
  })
  return createComponent(For, {
    get each() {
      return entries()
    },
    children: Pushed,
  })
}
