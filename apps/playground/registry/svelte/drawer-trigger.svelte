<script lang="ts">
  import { DrawerTrigger, type DrawerTriggerProps } from '@drawer/svelte'

  let { ref = $bindable(null), ...rest }: DrawerTriggerProps = $props()
</script>

<DrawerTrigger bind:ref data-slot="drawer-trigger" {...rest} />
