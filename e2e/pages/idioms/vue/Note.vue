<script setup>
import { inject } from 'vue'

defineProps({ text: String, close: { type: Function, required: true } })
const theme = inject('theme')
</script>

<template>
  <button id="note" @click="close(theme)">{{ text }}</button>
</template>
