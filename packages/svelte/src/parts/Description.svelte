<!-- @component Describes the dialog. -->
<script lang="ts">
  import type { DrawerDescriptionProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), ...given }: DrawerDescriptionProps = $props()
</script>

<Part name="Description" part="description" tag="p" {given} bind:ref />
