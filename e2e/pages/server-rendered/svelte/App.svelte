<script>
  import { createDrawer, Drawer, portal as toBody } from '@drawer/svelte'

  const { options, portal, nonce } = $props()
  const other = createDrawer()
</script>

{#snippet layers()}
  <Drawer.Overlay data-of="a" />
  <Drawer.Content data-of="a" {nonce}>
    <Drawer.Handle data-of="a" />
    <Drawer.Title data-of="a">Basket</Drawer.Title>
    <Drawer.Description data-of="a">Two items</Drawer.Description>
    <Drawer.Close data-of="a">Close</Drawer.Close>
  </Drawer.Content>
{/snippet}

<Drawer.Root {...options}>
  {#snippet children({ phase })}
    <Drawer.Trigger data-of="a">Open</Drawer.Trigger>
    <output>{phase}</output>
    {#if portal}<Drawer.Portal children={layers} />{:else}{@render layers()}{/if}
  {/snippet}
</Drawer.Root>
<button use:other.trigger data-of="b">Open another</button>
{#if other.present}
  <div use:other.content use:toBody data-of="b" aria-label="Another">Another</div>
{/if}
<Drawer.Host />
