<!-- @component The button that opens the drawer. -->
<script lang="ts" generics="Value">
  import { triggerPart } from '@drawer/dom/internal'
  import type { DrawerTriggerProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), value, for: id, ...given }: DrawerTriggerProps<Value> = $props()
</script>

<Part name="Trigger" part={triggerPart} tag="button" {given} options={{ value, for: id }} bind:ref />
