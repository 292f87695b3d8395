<script lang="ts">
  import { DrawerHandle, type DrawerHandleProps } from '@drawer/svelte'
  import { cn } from '$lib/utils.js'
  import { classes } from '../shared/classes.js'

  let { ref = $bindable(null), class: className, ...rest }: DrawerHandleProps = $props()
</script>

<DrawerHandle
  bind:ref
  data-slot="drawer-handle"
  data-vaul-handle=""
  class={cn(classes.handle, className)}
  {...rest}
/>
