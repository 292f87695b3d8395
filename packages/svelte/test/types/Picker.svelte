<script lang="ts">
  import type { PushedProps } from '@drawer/svelte'

  const { items, close }: { items: string[] } & PushedProps<string> = $props()
</script>

{#each items as item (item)}<button onclick={() => close(item)}>{item}</button>{/each}
