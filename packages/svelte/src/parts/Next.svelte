<!-- @component A button that pushes the View named by `to`. -->
<script lang="ts">
  import { nextPart } from '@drawer/dom/internal'
  import type { DrawerNextProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), to, ...given }: DrawerNextProps = $props()
</script>

<Part name="Next" part={nextPart} tag="button" {given} options={{ to }} bind:ref />
