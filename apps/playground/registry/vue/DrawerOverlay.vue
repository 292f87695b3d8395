<script setup lang="ts">
import { DrawerOverlay as Primitive } from '@drawer/vue'
import type { HTMLAttributes } from 'vue'
import { cn } from '@/lib/utils'
import { classes } from '../shared/classes'
import Part from './Part.vue'

const props = defineProps<{ class?: HTMLAttributes['class']; forceMount?: boolean }>()
</script>

<template>
  <Part
    :part="Primitive"
    data-slot="drawer-overlay"
    data-vaul-overlay
    :keep-mounted="forceMount"
    :class="cn(classes.overlay, props.class)"
    ><slot
  /></Part>
</template>
