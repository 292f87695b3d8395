<!-- @component Dims the page. A press on it closes the drawer. -->
<script lang="ts">
  import { overlayPart } from '@drawer/dom/internal'
  import { getShared } from '../context.svelte.js'
  import type { DrawerOverlayProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), keepMounted, ...given }: DrawerOverlayProps = $props()

  const { drawer } = getShared('<Drawer.Overlay>')
</script>

{#if keepMounted || drawer.present}
  <Part name="Overlay" part={overlayPart} tag="div" {given} bind:ref />
{/if}
