<!-- @component What stays above Body. -->
<script lang="ts">
  import type { DrawerHeaderProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), ...given }: DrawerHeaderProps = $props()
</script>

<Part name="Header" part="header" tag="div" {given} bind:ref />
