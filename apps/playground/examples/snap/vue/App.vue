<script setup lang="ts">
import { Drawer, type SnapPoint } from '@drawer/vue'
import { ref } from 'vue'

const snapPoints: SnapPoint[] = ['220px', 0.6, 0.94]
const point = ref<SnapPoint>(0.6)
</script>

<template>
  <main class="page centred">
    <h1>Three stops</h1>
    <Drawer.Root v-model:snap-point="point" :snap-points="snapPoints">
      <Drawer.Trigger class="button">Open drawer</Drawer.Trigger>
      <Drawer.Portal>
        <Drawer.Overlay />
        <Drawer.Content>
          <Drawer.Handle />
          <Drawer.Header>
            <Drawer.Title>Made with Vue</Drawer.Title>
            <Drawer.Description>Snap point: {{ point }}</Drawer.Description>
          </Drawer.Header>
          <Drawer.Body>
            <Drawer.Close v-for="chapter in 20" :key="chapter" class="row">
              Chapter {{ chapter }}
            </Drawer.Close>
          </Drawer.Body>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  </main>
</template>
