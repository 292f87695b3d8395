<script setup lang="ts">
import { DrawerClose as Primitive } from '@drawer/vue'
import Part from './Part.vue'
</script>

<template>
  <Part :part="Primitive" data-slot="drawer-close"><slot /></Part>
</template>
