<script lang="ts">
  import { DrawerTitle, type DrawerTitleProps } from '@drawer/svelte'
  import { cn } from '$lib/utils.js'
  import { classes } from '../shared/classes.js'

  let {
    ref = $bindable(null),
    class: className,
    level,
    ...rest
  }: DrawerTitleProps & { level?: number } = $props()
</script>

<DrawerTitle
  bind:ref
  data-slot="drawer-title"
  aria-level={level}
  class={cn(classes.title, className)}
  {...rest}
/>
