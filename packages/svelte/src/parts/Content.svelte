<!-- @component The drawer itself. It stays in the DOM until its exit has ended. -->
<script lang="ts">
  import { contentPart } from '@drawer/dom/internal'
  import { getShared } from '../context.svelte.js'
  import type { DrawerContentProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), keepMounted, variant, unstyled, ...given }: DrawerContentProps = $props()

  const shared = getShared('<Drawer.Content>')
  $effect(() => void (shared.kept = !!keepMounted))
</script>

{#if keepMounted || shared.drawer.present}
  <Part name="Content" part={contentPart} tag="div" {given} options={{ variant, unstyled }} bind:ref />
{/if}
