<script lang="ts">
  import { DrawerHeader, type DrawerHeaderProps } from '@drawer/svelte'
  import { cn } from '$lib/utils.js'
  import { classes } from '../shared/classes.js'
  import { findRoot } from './context.js'

  let {
    ref = $bindable(null),
    class: className,
    children,
    ...rest
  }: Omit<DrawerHeaderProps, 'child'> = $props()

  const inDrawer = !!findRoot()
  const attributes = $derived({ 'data-slot': 'drawer-header', class: cn(classes.header, className), ...rest })
</script>

{#if inDrawer}
  <DrawerHeader bind:ref {...attributes} {children} />
{:else}
  <div bind:this={ref} {...attributes}>{@render children?.()}</div>
{/if}
