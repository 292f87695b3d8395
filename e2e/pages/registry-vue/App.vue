<script setup>
import { ref } from 'vue'
import * as Ui from '@/vue/index.ts'
import { hear, judge, scene } from '../registry/scene.ts'

const open = ref(!!scene.root.defaultOpen)
const point = ref(null)
window.set = (next) => ({ open: open.value = open.value, point: point.value = point.value } = next)
</script>

<template>
  <output>{{ open }} {{ point ?? 'none' }}</output>
  <Ui.DrawerFooter>Outside any drawer</Ui.DrawerFooter>

  <Ui.Drawer
    v-slot="{ open: shown }"
    v-model:open="open"
    v-model:active-snap-point="point"
    v-bind="scene.root"
    @update:open="hear('open')($event)"
    @update:active-snap-point="hear('point')($event)"
    @close="hear('close')()"
    @animation-end="hear('animationEnd')($event)"
    @drag="hear('drag')($event)"
    @release="hear('release')($event)"
  >
    <Ui.DrawerTrigger as-child><a href="#open">Open</a></Ui.DrawerTrigger>
    <p id="slot">{{ shown }}</p>
    <Ui.DrawerContent
      v-bind="scene.content"
      @escape-key-down="judge('escape')($event)"
      @interact-outside="judge('outside')($event)"
      @open-auto-focus="judge('focusIn')($event)"
      @close-auto-focus="judge('focusBack')($event)"
    >
      <Ui.DrawerHeader>
        <Ui.DrawerTitle as="h3">Stations</Ui.DrawerTitle>
        <Ui.DrawerDescription>Choose where to get off.</Ui.DrawerDescription>
      </Ui.DrawerHeader>
      <div id="list" class="overflow-y-auto px-4">
        <input aria-label="Search" />
        <p v-for="row in scene.rows" :key="row">Station {{ row }}</p>
      </div>
      <Ui.DrawerFooter>
        <Ui.Drawer nested>
          <Ui.DrawerTrigger>More</Ui.DrawerTrigger>
          <Ui.DrawerPortal to="#box">
            <Ui.DrawerContent><Ui.DrawerTitle>Details</Ui.DrawerTitle></Ui.DrawerContent>
          </Ui.DrawerPortal>
        </Ui.Drawer>
        <Ui.DrawerClose>Done</Ui.DrawerClose>
      </Ui.DrawerFooter>
    </Ui.DrawerContent>
  </Ui.Drawer>
</template>
