<script lang="ts">
  import { Drawer } from '@drawer/svelte'
</script>

<main class="page centred">
  <h1>Hello, Svelte</h1>
  <Drawer.Root>
    <Drawer.Trigger class="button">Open drawer</Drawer.Trigger>
    <Drawer.Portal>
      <Drawer.Overlay />
      <Drawer.Content>
        <Drawer.Handle />
        <Drawer.Header>
          <Drawer.Title>Made with Svelte</Drawer.Title>
          <Drawer.Description>Swipe down to dismiss.</Drawer.Description>
        </Drawer.Header>
        <Drawer.Body>
          It is as tall as its content. Focus, Escape and the scroll lock come
          built in.
        </Drawer.Body>
        <Drawer.Footer>
          <Drawer.Close class="button wide">Done</Drawer.Close>
        </Drawer.Footer>
      </Drawer.Content>
    </Drawer.Portal>
  </Drawer.Root>
</main>
