<script setup lang="ts">
import { DrawerTrigger as Primitive } from '@drawer/vue'
import Part from './Part.vue'
</script>

<template>
  <Part :part="Primitive" data-slot="drawer-trigger"><slot /></Part>
</template>
