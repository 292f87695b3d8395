<script lang="ts">
  import { DrawerOverlay, type DrawerOverlayProps } from '@drawer/svelte'
  import { cn } from '$lib/utils.js'
  import { classes } from '../shared/classes.js'

  let {
    ref = $bindable(null),
    class: className,
    forceMount,
    ...rest
  }: DrawerOverlayProps & { forceMount?: boolean } = $props()
</script>

<DrawerOverlay
  bind:ref
  data-slot="drawer-overlay"
  data-vaul-overlay=""
  keepMounted={forceMount}
  class={cn(classes.overlay, className)}
  {...rest}
/>
