<!-- @component Holds a drawer's state and options. It renders no element. -->
<script lang="ts">
  import { twoWay } from '@drawer/dom/internal'
  import { setShared } from '../context.svelte.js'
  import { ownDriver } from '../own-driver.svelte.js'
  import type { DrawerRootProps } from '../types.js'

  // Each model is taken twice. Svelte lets a write to a prop that is not bound override the parent's value, so the
  // drawer writes to one name and follows the other: a parent that passes `open` with no `bind:` stays in control.
  let {
    open = $bindable(),
    open: parentOpen,
    snapPoint = $bindable(),
    snapPoint: parentSnapPoint,
    ref = $bindable(),
    children,
    ...options
  }: DrawerRootProps = $props()

  const id = $props.id()
  const read = () =>
    twoWay(
      { ...options, open: parentOpen, snapPoint: parentSnapPoint },
      { open: (next) => (open = next), snapPoint: (next) => (snapPoint = next) },
    )
  const { drawer, driver } = setShared(ownDriver(read, `drawer-${id}`))
  $effect(() => {
    ref = driver
    return () => (ref = null)
  })
</script>

{@render children?.(drawer)}
