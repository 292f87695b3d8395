<script lang="ts">
  import { DrawerPortal } from '@drawer/svelte'
  import { createHost } from '../shared/page.js'
  import { findRoot } from './context.js'
  import type { PortalProps } from './types.js'

  let { to, disabled, children, ...native }: PortalProps = $props()

  const root = findRoot()
  let host = $state<HTMLElement>()
  $effect(() => {
    const made = (host = to && !disabled ? createHost(to) : undefined)
    return () => made?.remove()
  })
</script>

{#if disabled}
  {@render children?.()}
{:else if host || !to}
  <DrawerPortal container={host ?? root?.container} {children} {...native} />
{/if}
