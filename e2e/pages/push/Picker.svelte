<script>
  import { Drawer } from '@drawer/svelte'
  import { getContext, onMount } from 'svelte'

  const { items, onRender, id, close, snapTo, snapToIndex, expand } = $props()
  const user = getContext('user') ?? 'nobody'
  onMount(() => void onRender?.({ id, close, snapTo, snapToIndex, expand }))
</script>

<Drawer.Title>Colours</Drawer.Title>
{#each items as item (item)}
  <button id={item} onclick={() => close(item)}>{item}</button>
{/each}
<button id="expand" onclick={expand}>Expand</button>
<p id="user">{user}</p>
