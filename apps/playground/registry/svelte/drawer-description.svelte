<script lang="ts">
  import { DrawerDescription, type DrawerDescriptionProps } from '@drawer/svelte'
  import { cn } from '$lib/utils.js'
  import { classes } from '../shared/classes.js'

  let { ref = $bindable(null), class: className, ...rest }: DrawerDescriptionProps = $props()
</script>

<DrawerDescription
  bind:ref
  data-slot="drawer-description"
  class={cn(classes.description, className)}
  {...rest}
/>
