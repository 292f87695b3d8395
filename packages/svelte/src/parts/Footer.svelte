<!-- @component What stays below Body, on the screen's edge at every snap point. -->
<script lang="ts">
  import { footerPart } from '@drawer/dom/internal'
  import type { DrawerFooterProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), ...given }: DrawerFooterProps = $props()
</script>

<Part name="Footer" part={footerPart} tag="div" {given} bind:ref />
