<!-- @component Names the dialog. -->
<script lang="ts">
  import type { DrawerTitleProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), ...given }: DrawerTitleProps = $props()
</script>

<Part name="Title" part="title" tag="h2" {given} bind:ref />
