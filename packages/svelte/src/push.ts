import type { PushedDrawer, PushedProps } from '@drawer/dom'
import { createHosts, type PushArguments, type ResultOf } from '@drawer/dom/internal'
import { untrack, type Component } from 'svelte'

export type Pushable = Component<PushedProps<unknown>>

export const hosts = /* @__PURE__ */ createHosts<Pushable>()

/**
 * Opens a component in a drawer, from any code. It also gets `id`, `close`, `snapTo`, `snapToIndex` and `expand`.
 *
 * @example const colour = await pushDrawer(Picker, { items }).result
 */
export function pushDrawer<Props extends object>(
  component: Component<Props>,
  ...[props, options]: PushArguments<NoInfer<Props>>
): PushedDrawer<ResultOf<Props>> {
  return untrack(() => hosts.push(component as unknown as Pushable, props, options))
}
