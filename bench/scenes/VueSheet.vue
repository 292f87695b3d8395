<script setup>
import { Drawer } from '@drawer/vue'
import { rows } from '../scene.ts'
</script>

<template>
  <Drawer.Root>
    <Drawer.Trigger class="open">Open</Drawer.Trigger>
    <Drawer.Portal>
      <Drawer.Overlay class="overlay" />
      <Drawer.Content class="sheet">
        <Drawer.Title class="title">Rows</Drawer.Title>
        <Drawer.Body class="list">
          <div v-for="label in rows" :key="label" class="row">{{ label }}</div>
        </Drawer.Body>
      </Drawer.Content>
    </Drawer.Portal>
  </Drawer.Root>
</template>
