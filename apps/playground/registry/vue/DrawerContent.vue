<script setup lang="ts">
import { DrawerContent as Primitive, useDrawerContext } from '@drawer/vue'
import { computed, useTemplateRef, type ComponentPublicInstance, type HTMLAttributes } from 'vue'
import { cn } from '@/lib/utils'
import { ask, askAboutEscape, askAboutFocus } from '../shared/ask'
import { contentClasses } from '../shared/classes'
import { findRoot } from './context'
import DrawerHandle from './DrawerHandle.vue'
import DrawerOverlay from './DrawerOverlay.vue'
import DrawerPortal from './DrawerPortal.vue'
import Part from './Part.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(
  defineProps<{
    class?: HTMLAttributes['class']
    /** Whether to stay in the DOM, hidden, while closed. */
    forceMount?: boolean
    /** Whether Tab stays inside. By default it does in a modal drawer. */
    trapFocus?: boolean
    /** Accepted and ignored: `modal` on Drawer decides. */
    disableOutsidePointerEvents?: boolean
  }>(),
  { forceMount: undefined, trapFocus: undefined },
)

/** Prevent an event to refuse what would follow it. `focusOutside` is never emitted: focus closes nothing. */
const emit = defineEmits<{
  escapeKeyDown: [event: KeyboardEvent]
  pointerDownOutside: [event: CustomEvent<{ originalEvent: PointerEvent }>]
  interactOutside: [event: CustomEvent<{ originalEvent: PointerEvent }>]
  focusOutside: [event: CustomEvent<{ originalEvent: FocusEvent }>]
  openAutoFocus: [event: Event]
  closeAutoFocus: [event: Event]
}>()

const { direction } = useDrawerContext()
const root = findRoot()!
const content = useTemplateRef<ComponentPublicInstance>('content')

function askAboutPress(originalEvent: PointerEvent) {
  const event = new CustomEvent('drawer.outside', { cancelable: true, detail: { originalEvent } })
  return ask(originalEvent.target, event, () => {
    emit('pointerDownOutside', event)
    emit('interactOutside', event)
  })
}

root.content.value = {
  mayClose({ reason, event }) {
    if (reason === 'escape' || reason === 'back') return askAboutEscape((key) => emit('escapeKeyDown', key))
    return reason !== 'outside' || !event || askAboutPress(event as PointerEvent)
  },
  mayTakeFocus: () => askAboutFocus(content.value?.$el, (event) => emit('openAutoFocus', event)),
  mayReturnFocus: () => askAboutFocus(content.value?.$el, (event) => emit('closeAutoFocus', event)),
  trapFocus: () => props.trapFocus,
}

const look = computed(() =>
  contentClasses({ direction: direction.value, snaps: root.snaps(), darkens: root.darkens() }),
)
</script>

<template>
  <DrawerPortal :force-mount="forceMount">
    <DrawerOverlay />
    <Part
      ref="content"
      :part="Primitive"
      data-slot="drawer-content"
      data-vaul-drawer
      :data-vaul-drawer-direction="direction"
      :keep-mounted="forceMount"
      :class="cn(look, props.class)"
      v-bind="$attrs"
    >
      <DrawerHandle v-if="root.showSwipeHandle() ?? direction === 'bottom'" />
      <slot />
    </Part>
  </DrawerPortal>
</template>
