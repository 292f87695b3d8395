<!-- @component A button that closes the drawer, even one that is not dismissible. -->
<script lang="ts">
  import type { DrawerCloseProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), result, ...given }: DrawerCloseProps = $props()
</script>

<Part name="Close" part="close" tag="button" {given} options={{ result }} bind:ref />
