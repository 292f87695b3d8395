<script setup>
import { Drawer, useDrawer } from '@drawer/vue'
import { h, inject, toRef } from 'vue'
import { listen, motion } from '../listen.ts'

const props = defineProps(['model'])
const model = props.model
const Theme = () => h('p', { id: 'theme' }, inject('theme'))
const Button = (attrs, { slots }) => h('button', { ...attrs, class: 'fancy' }, slots.default())
const keepRef = (part) => (window.refs.trigger = part?.$el)

const own = useDrawer({
  motion,
  open: toRef(model, 'ownOpen'),
  snapPoints: () => model.snapPoints,
  draggable: () => true,
  onOpenChange: listen(model),
})
</script>

<template>
  <Drawer.Root
    v-model:open="model.open"
    v-model:snap-point="model.snapPoint"
    :snap-points="model.snapPoints"
    :motion
    @open-change="(...args) => listen(model)(...args)"
    @snap-point-change="(...args) => listen(model)(...args)"
  >
    <Drawer.Trigger :ref="keepRef" as-child data-of="a" @click="model.prevent && $event.preventDefault()">
      <a role="button" tabindex="0">Open</a>
    </Drawer.Trigger>
    <Drawer.Portal>
      <Drawer.Overlay data-of="a" />
      <Drawer.Content
        data-of="a"
        aria-label="Bound"
        :style="`color: ${model.colour}`"
        :keep-mounted="model.keep"
      >
        <Drawer.Handle data-of="a" />
        <Drawer.Close as-child data-of="a" :result="model.result"><Button>Close</Button></Drawer.Close>
        <Theme />
        <input aria-label="Draft" />
      </Drawer.Content>
    </Drawer.Portal>
  </Drawer.Root>

  <button v-bind="own.triggerProps()" data-of="b">Open</button>
  <button id="second-trigger" v-bind="own.triggerProps()">Open too</button>
  <Teleport v-if="own.portalTarget.value" :to="own.portalTarget.value">
    <div v-bind="own.contentProps()" data-of="b" aria-label="Own">
      <button v-bind="own.closeProps({ result: model.result })" data-of="b">Close</button>
    </div>
  </Teleport>
  <Drawer.Host />
</template>
