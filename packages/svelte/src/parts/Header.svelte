<!-- @component What stays above Body. -->
<script lang="ts">
  import { headerPart } from '@drawer/dom/internal'
  import type { DrawerHeaderProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), ...given }: DrawerHeaderProps = $props()
</script>

<Part name="Header" part={headerPart} tag="div" {given} bind:ref />
