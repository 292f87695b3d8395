<script lang="ts">
  import { DrawerClose, type DrawerCloseProps } from '@drawer/svelte'

  let { ref = $bindable(null), ...rest }: DrawerCloseProps = $props()
</script>

<DrawerClose bind:ref data-slot="drawer-close" {...rest} />
