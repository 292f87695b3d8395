<script lang="ts">
  import { DrawerBody, type DrawerBodyProps } from '@drawer/svelte'
  import { cn } from '$lib/utils.js'
  import { classes } from '../shared/classes.js'

  let { ref = $bindable(null), class: className, ...rest }: DrawerBodyProps = $props()
</script>

<DrawerBody bind:ref data-slot="drawer-body" class={cn(classes.body, className)} {...rest} />
