<script>
  import { createDrawer, Drawer, portal } from '@drawer/svelte'
  import { setContext } from 'svelte'
  import { listen, motion } from '../listen.ts'
  import Theme from './Theme.svelte'

  const { model } = window
  setContext('theme', 'dark')
  let trigger = $state()
  $effect(() => void (window.refs.trigger = trigger))

  const own = createDrawer({
    motion,
    get snapPoints() {
      return model.snapPoints
    },
    onOpenChange: listen(model),
  })
</script>

<Drawer.Root
  bind:open={model.open}
  bind:snapPoint={model.snapPoint}
  snapPoints={model.snapPoints}
  {motion}
  onOpenChange={listen(model)}
  onSnapPointChange={listen(model)}
>
  <Drawer.Trigger bind:ref={trigger} data-of="a" onclick={(event) => model.prevent && event.preventDefault()}>
    {#snippet child({ props })}<a {...props} role="button" tabindex="0">Open</a>{/snippet}
  </Drawer.Trigger>
  <Drawer.Portal>
    <Drawer.Overlay data-of="a" />
    <Drawer.Content data-of="a" aria-label="Bound" style="color: {model.colour}" keepMounted={model.keep}>
      <Drawer.Handle data-of="a" />
      <Drawer.Close data-of="a" result={model.result}>
        {#snippet child({ props })}<button {...props} class="fancy">Close</button>{/snippet}
      </Drawer.Close>
      <Theme />
      <input aria-label="Draft" />
    </Drawer.Content>
  </Drawer.Portal>
</Drawer.Root>

<button use:own.trigger data-of="b">Open</button>
<button use:own.trigger id="second-trigger">Open too</button>
{#if own.present}
  <div use:own.content use:portal data-of="b" aria-label="Own">
    <button use:own.closeButton={{ result: model.result }} data-of="b">Close</button>
  </div>
{/if}
<Drawer.Host />
