<!-- @component A strip along the screen's edge from which a swipe pulls the drawer out. -->
<script lang="ts">
  import { swipeAreaPart } from '@drawer/dom/internal'
  import type { DrawerSwipeAreaProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), ...given }: DrawerSwipeAreaProps = $props()
</script>

<Part name="SwipeArea" part={swipeAreaPart} tag="div" {given} bind:ref />
