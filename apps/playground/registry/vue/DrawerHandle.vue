<script setup lang="ts">
import { DrawerHandle as Primitive } from '@drawer/vue'
import type { HTMLAttributes } from 'vue'
import { cn } from '@/lib/utils'
import { classes } from '../shared/classes'

const props = defineProps<{ class?: HTMLAttributes['class'] }>()
</script>

<template>
  <Primitive data-slot="drawer-handle" data-vaul-handle :class="cn(classes.handle, props.class)" />
</template>
