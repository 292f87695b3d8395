<!-- @component The drawer itself. It stays in the DOM until its exit has ended. -->
<script lang="ts">
  import { contentPart } from '@drawer/dom/internal'
  import { untrack } from 'svelte'
  import { getShared } from '../context.svelte.js'
  import { firstStylesTag } from '../first-styles.js'
  import type { DrawerContentProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), keepMounted, variant, nonce, ...given }: DrawerContentProps = $props()

  const shared = getShared('<Drawer.Content>')
  $effect(() => void (shared.kept = !!keepMounted))
</script>

{#if keepMounted || shared.drawer.present}
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- It is the library's own CSS. -->
  {@html untrack(() => firstStylesTag(shared.driver, nonce))}
  <Part name="Content" part={contentPart} tag="div" {given} options={{ variant }} bind:ref />
{/if}
