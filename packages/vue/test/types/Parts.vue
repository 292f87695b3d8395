<script setup lang="ts">
import { Drawer, useDrawer, type Phase, type SnapPoint } from '@drawer/vue'
import { expectTypeOf } from 'vitest'
import { ref, useTemplateRef } from 'vue'

const open = ref(false)
const point = ref<SnapPoint>(0.5)
const isPhase = <Value extends Phase>(phase: Value) => phase
const { portalTarget, contentProps } = useDrawer()
const share = ref(0.5)
const controller = useTemplateRef('root')
controller.value?.open()
expectTypeOf(controller.value?.state.phase).toEqualTypeOf<Phase | undefined>()
</script>

<template>
  <Drawer.Root
    v-slot="drawer"
    v-model:open="open"
    v-model:snap-point="point"
    :snap-points="[0.5, '20rem', 'content']"
    handle-only
    @open-change="(_, details) => expectTypeOf(details.cancelled).toBeBoolean()"
  >
    <Drawer.Trigger as-child @click="drawer.snapTo(0.5)">{{ isPhase(drawer.phase) }}</Drawer.Trigger>
    <Drawer.Portal container="#app"
      ><Drawer.Content variant="floating" class="sheet" keep-mounted
    /></Drawer.Portal>
  </Drawer.Root>
  <Teleport v-if="portalTarget" :to="portalTarget"><div v-bind="contentProps()" /></Teleport>

  <Drawer.Root ref="root" v-model:snap-point="share" :snap-points="[0.5, 1]" />
  <Drawer.Host variant="floating" handle-only />

  <!-- @vue-expect-error: no such direction -->
  <Drawer.Root direction="up" />
  <!-- @vue-expect-error: no such unit -->
  <Drawer.Root :snap-points="['20pixels']" />
  <!-- @vue-expect-error: the event gives a boolean -->
  <Drawer.Root @open-change="(open: string) => open" />
  <!-- @vue-expect-error: no such variant -->
  <Drawer.Content variant="huge" />
</template>
