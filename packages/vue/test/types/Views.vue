<script setup lang="ts">
import { Drawer, useDrawerContext, useDrawerViews, type DrawerId } from '@drawer/vue'
import { expectTypeOf } from 'vitest'
import { ref } from 'vue'

type Plant = { name: string }
const details: DrawerId<Plant> = 'details'
const path = ref<readonly string[]>(['menu'])

expectTypeOf(useDrawerContext<Plant>().value.value).toEqualTypeOf<Plant | undefined>()
expectTypeOf(useDrawerViews().path.value).toEqualTypeOf<readonly string[]>()
</script>

<template>
  <Drawer.Trigger :for="details" :value="{ name: 'Fern' }" />
  <Drawer.Views v-model:path="path" @path-change="(_, { cancel }) => cancel()" />
  <Drawer.Follower :styles="({ progress }) => ({ opacity: progress })" />
  <!-- @vue-expect-error: a View needs a name -->
  <Drawer.View />
</template>
