<script setup>
import { Drawer } from '@drawer/vue'
</script>

<template>
  <main style="height: 3000px">
    <h1>Shop</h1>
    <Drawer.Root history>
      <Drawer.Trigger style="position: fixed; top: 100px">Open</Drawer.Trigger>
      <Drawer.Portal>
        <Drawer.Overlay />
        <Drawer.Content>
          <Drawer.Title>Cart</Drawer.Title>
          <NuxtLink to="/history/slow">Follow</NuxtLink>
          <Drawer.Close as-child><NuxtLink to="/history/slow">Close and follow</NuxtLink></Drawer.Close>
          <Drawer.Close @click="$router.push('/history/slow')">Close and push</Drawer.Close>
          <Drawer.Close>Done</Drawer.Close>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  </main>
</template>
