import type { HostOptions, PushedDrawer, PushedProps } from '@drawer/dom'
import {
  createHosts,
  patchStyle,
  type PushArguments,
  type PushEntry,
  type ResultOf,
} from '@drawer/dom/internal'
import { memo, useRef, useState, useSyncExternalStore, type ComponentType } from 'react'
import { DriverContext, useCommitEffect } from './context'
import { DrawerContent, DrawerHandle, DrawerOverlay } from './parts'
import { DrawerPortal } from './portal'

type Pushable = ComponentType<PushedProps<unknown>>

const hosts = /* @__PURE__ */ createHosts<Pushable>()

/**
 * Opens a component in a drawer, from any code. It also gets `id`, `close`, `snapTo`, `snapToIndex` and `expand`.
 *
 * @example const colour = await pushDrawer(Picker, { items }).result
 */
export function pushDrawer<Props extends object>(
  component: ComponentType<Props>,
  ...[props, options]: PushArguments<NoInfer<Props>>
): PushedDrawer<ResultOf<Props>> {
  return hosts.push(component as unknown as Pushable, props, options)
}

const Pushed = /* @__PURE__ */ memo(function Pushed({ entry }: { entry: PushEntry<Pushable> }) {
  const { container, variant, unstyled, label, className, handle = true } = entry.options
  // React takes no CSS text as `style`.
  const dress = (content: HTMLElement | null) => void (content && patchStyle(content, '', entry.style))
  return (
    <DriverContext.Provider value={entry.driver}>
      <DrawerPortal container={container}>
        <DrawerOverlay />
        <DrawerContent
          ref={dress}
          variant={variant}
          unstyled={unstyled}
          aria-label={label}
          className={className}
        >
          {handle && <DrawerHandle />}
          <entry.component {...entry.props} />
        </DrawerContent>
      </DrawerPortal>
    </DriverContext.Provider>
  )
})

/** Renders the drawers that `pushDrawer` opens. Place one inside your app's providers. Its props are their default options. */
export function DrawerHost(defaults: HostOptions) {
  const latest = useRef(defaults)
  const [host] = useState(() => hosts.createHost(() => latest.current))
  useCommitEffect(() => void (latest.current = defaults))
  useCommitEffect(host.connect, [host])
  const read = () => host.entries
  const entries = useSyncExternalStore(host.subscribe, read, read)
  return (
    <>
      {entries.map((entry) => (
        <Pushed key={entry.pushed.id} entry={entry} />
      ))}
    </>
  )
}
