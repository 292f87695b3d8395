<!-- @component The part that scrolls. -->
<script lang="ts">
  import type { DrawerBodyProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), scrollable, ...given }: DrawerBodyProps = $props()
</script>

<Part name="Body" part="body" tag="div" {given} options={{ scrollable }} bind:ref />
