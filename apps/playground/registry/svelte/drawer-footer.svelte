<script lang="ts">
  import { DrawerFooter, type DrawerFooterProps } from '@drawer/svelte'
  import { cn } from '$lib/utils.js'
  import { classes } from '../shared/classes.js'
  import { findRoot } from './context.js'

  let {
    ref = $bindable(null),
    class: className,
    children,
    ...rest
  }: Omit<DrawerFooterProps, 'child'> = $props()

  const inDrawer = !!findRoot()
  const attributes = $derived({ 'data-slot': 'drawer-footer', class: cn(classes.footer, className), ...rest })
</script>

{#if inDrawer}
  <DrawerFooter bind:ref {...attributes} {children} />
{:else}
  <div bind:this={ref} {...attributes}>{@render children?.()}</div>
{/if}
