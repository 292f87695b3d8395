<script setup lang="ts">
import { DrawerFooter as Primitive } from '@drawer/vue'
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
    data-slot="drawer-footer"
    :class="cn(classes.footer, props.class)"
  >
    <slot />
  </component>
</template>
