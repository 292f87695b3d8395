<!-- @component The grip: a button that steps through the snap points. -->
<script lang="ts">
  import { handlePart } from '@drawer/dom/internal'
  import type { DrawerHandleProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), ...given }: DrawerHandleProps = $props()
</script>

<Part name="Handle" part={handlePart} tag="button" {given} bind:ref />
