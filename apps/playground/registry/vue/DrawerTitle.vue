<script setup lang="ts">
import { DrawerTitle as Primitive } from '@drawer/vue'
import type { HTMLAttributes } from 'vue'
import { cn } from '@/lib/utils'
import { classes } from '../shared/classes'
import Part from './Part.vue'

const props = defineProps<{ class?: HTMLAttributes['class'] }>()
</script>

<template>
  <Part :part="Primitive" data-slot="drawer-title" :class="cn(classes.title, props.class)"><slot /></Part>
</template>
