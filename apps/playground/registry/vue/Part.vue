<!-- Gives one of the library's parts the `as` prop of Reka UI's. -->
<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ part: Component; as?: string | Component; asChild?: boolean }>()
</script>

<template>
  <component :is="part" :as-child="asChild || !!as">
    <component :is="as" v-if="as && as !== 'template' && !asChild"><slot /></component>
    <slot v-else />
  </component>
</template>
