<!-- @component A button that closes the drawer, even one that is not dismissible. -->
<script lang="ts">
  import { closePart } from '@drawer/dom/internal'
  import type { DrawerCloseProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), result, ...given }: DrawerCloseProps = $props()
</script>

<Part name="Close" part={closePart} tag="button" {given} options={{ result }} bind:ref />
