<!-- @component Names the dialog. -->
<script lang="ts">
  import { titlePart } from '@drawer/dom/internal'
  import type { DrawerTitleProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), ...given }: DrawerTitleProps = $props()
</script>

<Part name="Title" part={titlePart} tag="h2" {given} bind:ref />
