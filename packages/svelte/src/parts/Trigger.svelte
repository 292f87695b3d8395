<!-- @component The button that opens the drawer. -->
<script lang="ts">
  import { triggerPart } from '@drawer/dom/internal'
  import type { DrawerTriggerProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), ...given }: DrawerTriggerProps = $props()
</script>

<Part name="Trigger" part={triggerPart} tag="button" {given} bind:ref />
