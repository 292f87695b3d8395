<script setup lang="ts">
import '@drawer/dom/theme.css'
import { Drawer } from '@drawer/vue'
</script>

<template>
  <main>
    <Drawer.Root>
      <Drawer.Trigger>Open the cart</Drawer.Trigger>
      <Drawer.Portal>
        <Drawer.Overlay />
        <Drawer.Content>
          <Drawer.Handle />
          <Drawer.Header>
            <Drawer.Title>Cart</Drawer.Title>
          </Drawer.Header>
          <Drawer.Body>Nothing in it yet.</Drawer.Body>
          <Drawer.Footer>
            <Drawer.Close>Done</Drawer.Close>
          </Drawer.Footer>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  </main>
</template>
