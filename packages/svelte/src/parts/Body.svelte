<!-- @component The part that scrolls. -->
<script lang="ts">
  import { bodyPart } from '@drawer/dom/internal'
  import type { DrawerBodyProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), scrollable, ...given }: DrawerBodyProps = $props()
</script>

<Part name="Body" part={bodyPart} tag="div" {given} options={{ scrollable }} bind:ref />
