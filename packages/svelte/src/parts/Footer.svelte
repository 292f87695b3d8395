<!-- @component What stays below Body, on the screen's edge at every snap point. -->
<script lang="ts">
  import type { DrawerFooterProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), ...given }: DrawerFooterProps = $props()
</script>

<Part name="Footer" part="footer" tag="div" {given} bind:ref />
