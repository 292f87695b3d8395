<!-- @component A button that goes back one view. Left empty, it is a chevron. -->
<script lang="ts">
  import { backPart } from '@drawer/dom/internal'
  import type { DrawerBackProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), ...given }: DrawerBackProps = $props()
</script>

<Part name="Back" part={backPart} tag="button" {given} bind:ref />
