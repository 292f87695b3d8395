<script setup lang="ts">
import { Drawer } from '@drawer/vue'

defineProps<{ close: (discard?: boolean) => void }>()
</script>

<template>
  <Drawer.Header>
    <Drawer.Title>Discard your edits?</Drawer.Title>
  </Drawer.Header>
  <Drawer.Footer>
    <Drawer.Close>Keep editing</Drawer.Close>
    <button @click="close(true)">Discard</button>
  </Drawer.Footer>
</template>
