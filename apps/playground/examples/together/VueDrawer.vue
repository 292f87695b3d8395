<script setup lang="ts">
import { Drawer, drawers } from '@drawer/vue'

const open = defineModel<boolean>('open', { required: true })
</script>

<template>
  <Drawer.Root v-model:open="open" scale-background>
    <Drawer.Trigger class="button">Vue</Drawer.Trigger>
    <Drawer.Portal>
      <Drawer.Overlay />
      <Drawer.Content style="height: 15rem">
        <Drawer.Handle />
        <Drawer.Header>
          <Drawer.Title>Rendered by Vue</Drawer.Title>
          <Drawer.Description>
            A swipe or Escape closes only the one on top.
          </Drawer.Description>
        </Drawer.Header>
        <Drawer.Footer>
          <button class="button wide" @click="drawers.closeAll()">
            Close all
          </button>
        </Drawer.Footer>
      </Drawer.Content>
    </Drawer.Portal>
  </Drawer.Root>
</template>
