<!-- @component Describes the dialog. -->
<script lang="ts">
  import { descriptionPart } from '@drawer/dom/internal'
  import type { DrawerDescriptionProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), ...given }: DrawerDescriptionProps = $props()
</script>

<Part name="Description" part={descriptionPart} tag="p" {given} bind:ref />
