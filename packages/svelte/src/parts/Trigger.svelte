<!-- @component The button that opens the drawer. -->
<script lang="ts">
  import type { DrawerTriggerProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), ...given }: DrawerTriggerProps = $props()
</script>

<Part name="Trigger" part="trigger" tag="button" {given} bind:ref />
