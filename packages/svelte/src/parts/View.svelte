<!-- @component One screen. It is mounted while it is in the path. -->
<script lang="ts">
  import { viewPart } from '@drawer/dom/internal'
  import { untrack } from 'svelte'
  import type { DrawerViewProps } from '../types.js'
  import { getNavigator, track } from '../views.svelte.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), name, ...given }: DrawerViewProps = $props()

  const navigator = getNavigator('<Drawer.View>')
  const shown = track(navigator, () => navigator.renders(name))
  // Derived, so that new props with the same name do not take the view away and put it back.
  const declared = $derived(name)
  $effect(() => {
    const current = declared
    return untrack(() => navigator.declare(current))
  })
</script>

{#if shown()}
  <Part name="View" part={viewPart} tag="div" {given} options={{ name }} bind:ref />
{/if}
