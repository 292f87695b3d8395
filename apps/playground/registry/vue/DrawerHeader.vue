<script setup lang="ts">
import { DrawerHeader as Primitive } from '@drawer/vue'
import type { HTMLAttributes } from 'vue'
import { cn } from '@/lib/utils'
import { classes } from '../shared/classes'
import { findRoot } from './context'

const props = defineProps<{ class?: HTMLAttributes['class'] }>()
const inDrawer = !!findRoot()
</script>

<template>
  <component
    :is="inDrawer ? Primitive : 'div'"
    data-slot="drawer-header"
    :class="cn(classes.header, props.class)"
  >
    <slot />
  </component>
</template>
