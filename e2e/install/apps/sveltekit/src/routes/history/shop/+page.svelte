<script>
  import { goto } from '$app/navigation'
  import { resolve } from '$app/paths'
  import { Drawer } from '@drawer/svelte'

  let open = $state(false)
</script>

<main style="height: 3000px">
  <h1>Shop</h1>
  <Drawer.Root history bind:open>
    <Drawer.Trigger style="position: fixed; top: 100px">Open</Drawer.Trigger>
    <Drawer.Portal>
      <Drawer.Overlay />
      <Drawer.Content>
        <Drawer.Title>Cart</Drawer.Title>
        <a href={resolve('/history/slow')}>Follow</a>
        <a href={resolve('/history/slow')} onclick={() => (open = false)}>Close and follow</a>
        <Drawer.Close onclick={() => goto(resolve('/history/slow'))}>Close and push</Drawer.Close>
        <Drawer.Close>Done</Drawer.Close>
      </Drawer.Content>
    </Drawer.Portal>
  </Drawer.Root>
</main>
