<script setup lang="ts">
import { ref } from 'vue'
import {
  Drawer,
  DrawerClose,
  DrawerContent,
  DrawerDescription,
  DrawerFooter,
  DrawerHeader,
  DrawerTitle,
  DrawerTrigger,
} from '@/components/ui/drawer'

const open = ref(false)
const point = ref<string | number | null>(null)
const points = location.search === '?snap' ? ['355px', 1] : undefined
</script>

<template>
  <main data-vaul-drawer-wrapper class="bg-background min-h-screen p-4">
    <Drawer
      v-model:open="open"
      v-model:active-snap-point="point"
      :snap-points="points"
      direction="bottom"
      should-scale-background
    >
      <DrawerTrigger as-child><button class="rounded-md border px-4 py-2">Open</button></DrawerTrigger>
      <DrawerContent>
        <div class="mx-auto w-full max-w-sm">
          <DrawerHeader>
            <DrawerTitle>Cart</DrawerTitle>
            <DrawerDescription>Nothing in it yet.</DrawerDescription>
          </DrawerHeader>
          <DrawerFooter>
            <DrawerClose as-child><button class="rounded-md border py-2">Done</button></DrawerClose>
          </DrawerFooter>
        </div>
      </DrawerContent>
    </Drawer>
  </main>
</template>
