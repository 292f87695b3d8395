<script setup lang="ts">
import { DrawerPortal as Primitive } from '@drawer/vue'
import { shallowRef, watchPostEffect } from 'vue'
import { createHost } from '../shared/page'

const props = withDefaults(
  defineProps<{
    /** An element or a selector to render into. The drawer keeps the whole screen. */
    to?: string | HTMLElement
    /** Whether to render in place. */
    disabled?: boolean
    /** Whether to render while the drawer is closed. */
    forceMount?: boolean
    /** Accepted and ignored: the target is always looked for after mounting. */
    defer?: boolean
  }>(),
  { forceMount: undefined },
)

const host = shallowRef<HTMLElement>()
watchPostEffect((onCleanup) => {
  const made = (host.value = props.to && !props.disabled ? createHost(props.to) : undefined)
  onCleanup(() => made?.remove())
})
</script>

<template>
  <slot v-if="disabled" />
  <Primitive v-else-if="host || !to" :container="host" :keep-mounted="forceMount"><slot /></Primitive>
</template>
