<!-- @component What a Portal mounts: `mount` takes a component, and children are a snippet. -->
<script lang="ts">
  import type { DrawerPortalProps } from '../types.js'

  const { given }: { given: DrawerPortalProps } = $props()
</script>

{@render given.children?.()}
