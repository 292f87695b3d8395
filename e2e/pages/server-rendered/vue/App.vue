<script setup>
import { Drawer, useDrawer } from '@drawer/vue'

defineProps(['options', 'portal', 'nonce'])
const InPlace = (_, { slots }) => slots.default()
const { portalTarget, triggerProps, contentProps } = useDrawer()
</script>

<template>
  <Drawer.Root v-slot="{ phase }" v-bind="options">
    <Drawer.Trigger data-of="a">Open</Drawer.Trigger>
    <output>{{ phase }}</output>
    <component :is="portal ? Drawer.Portal : InPlace">
      <Drawer.Overlay data-of="a" />
      <Drawer.Content data-of="a" :nonce>
        <Drawer.Handle data-of="a" />
        <Drawer.Title data-of="a">Basket</Drawer.Title>
        <Drawer.Description data-of="a">Two items</Drawer.Description>
        <Drawer.Close data-of="a">Close</Drawer.Close>
      </Drawer.Content>
    </component>
  </Drawer.Root>
  <button v-bind="triggerProps()" data-of="b">Open another</button>
  <Teleport v-if="portalTarget" :to="portalTarget">
    <div v-bind="contentProps()" data-of="b" aria-label="Another">Another</div>
  </Teleport>
  <Drawer.Host />
</template>
