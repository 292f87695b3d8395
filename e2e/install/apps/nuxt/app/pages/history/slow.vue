<script setup>
import { definePageMeta } from '#imports'

definePageMeta({ middleware: () => new Promise((done) => setTimeout(done, 1200)) })
</script>

<template>
  <h1>Slow</h1>
</template>
