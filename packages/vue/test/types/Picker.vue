<script setup lang="ts">
import type { PushedProps } from '@drawer/vue'

defineProps<{ items: string[]; close: PushedProps<string>['close'] }>()
</script>

<template>
  <button v-for="item in items" :key="item" @click="close(item)">{{ item }}</button>
</template>
