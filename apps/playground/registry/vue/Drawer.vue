<script setup lang="ts">
import { DrawerRoot, type Direction, type OpenChangeDetails, type SnapChangeDetails } from '@drawer/vue'
import { computed, ref, shallowRef, watchPostEffect } from 'vue'
import { shareDragged, toOptions } from '../shared/options'
import { markBackground } from '../shared/page'
import { provideRoot, type RootContext } from './context'

const props = withDefaults(
  defineProps<{
    /** Whether it starts open, with no entrance. */
    defaultOpen?: boolean
    /** The edge that it comes from. */
    direction?: Direction
    /** The way that a swipe closes it: another name for `direction`. */
    swipeDirection?: 'up' | 'down' | 'left' | 'right'
    /** How much of the drawer shows at each place where it rests. */
    snapPoints?: readonly (number | string)[]
    /** The index of the snap point at which the overlay is fully dark. By default the last. */
    fadeFromIndex?: number
    /** Whether a swipe ends at most one snap point from where it began. */
    snapToSequentialPoints?: boolean
    /** The share of its size by which a slow drag closes it. */
    closeThreshold?: number
    /** Whether a swipe, Escape and a press outside close it. */
    dismissible?: boolean
    /** Whether the page is dimmed and inert. `'trap-focus'` only keeps Tab inside. */
    modal?: boolean | 'trap-focus'
    /** Whether only the grip starts a drag. */
    handleOnly?: boolean
    /** Whether Content has a grip. By default a bottom drawer has, and so has one with `handleOnly`. */
    showSwipeHandle?: boolean
    /** Whether `[data-vaul-drawer-wrapper]` recedes. */
    shouldScaleBackground?: boolean
    /** Whether what shows behind that is black. */
    setBackgroundColorOnScale?: boolean
    /** The opposite of `setBackgroundColorOnScale`. */
    noBodyStyles?: boolean
    // Accepted and ignored: they tune workarounds that this drawer does not have.
    nested?: boolean
    fixed?: boolean
    scrollLockTimeout?: number
    preventScrollRestoration?: boolean
  }>(),
  {
    dismissible: true,
    modal: true,
    showSwipeHandle: undefined,
    shouldScaleBackground: true,
    setBackgroundColorOnScale: true,
  },
)

const emit = defineEmits<{
  close: []
  drag: [percentageDragged: number]
  release: [open: boolean]
  animationEnd: [open: boolean]
  'update:openComplete': [open: boolean]
}>()

const model = defineModel<boolean | undefined>('open', { default: undefined })
const activeSnapPoint = defineModel<number | string | null>('activeSnapPoint')
const open = computed(() => model.value ?? props.defaultOpen)

const EDGES = { up: 'top', down: 'bottom', left: 'left', right: 'right' } as const

const content: RootContext['content'] = shallowRef()
provideRoot({
  snaps: () => !!props.snapPoints?.length,
  darkens: () => props.setBackgroundColorOnScale && !props.noBodyStyles,
  showSwipeHandle: () => props.showSwipeHandle ?? (props.handleOnly || undefined),
  content,
})

const scaleBackground = ref(false)
watchPostEffect(() => {
  if (open.value) scaleBackground.value = props.shouldScaleBackground && markBackground()
})

/** What was last asked for. `open` has it only once the parent has rendered. */
let staysOpen = true

function onOpenChange(next: boolean, details: OpenChangeDetails) {
  if (!next && content.value?.mayClose(details) === false) details.cancel()
}

function setOpen(next: boolean) {
  model.value = staysOpen = next
  if (!next) emit('close')
}

function onSnapPointChange(_: unknown, { index }: SnapChangeDetails) {
  activeSnapPoint.value = props.snapPoints?.[index]
}

function onAnimationEnd(isOpen: boolean) {
  if (!isOpen && props.snapPoints?.length) activeSnapPoint.value = props.snapPoints[0]
  emit('animationEnd', isOpen)
  emit('update:openComplete', isOpen)
}

function initialFocus() {
  content.value?.mayTakeFocus()
  return props.modal ? null : false
}

const finalFocus = () => (content.value?.mayReturnFocus() === false ? false : null)
</script>

<template>
  <DrawerRoot
    v-slot="drawer"
    v-bind="toOptions(props, activeSnapPoint)"
    :open="open"
    :direction="direction ?? (swipeDirection && EDGES[swipeDirection])"
    :modal="modal === true"
    :trap-focus="modal === 'trap-focus' || content?.trapFocus()"
    :handle-only="handleOnly"
    :sequential="snapToSequentialPoints"
    :scale-background="scaleBackground"
    :initial-focus="initialFocus"
    :final-focus="finalFocus"
    @open-change="onOpenChange"
    @update:open="setOpen"
    @snap-point-change="onSnapPointChange"
    @animation-end="onAnimationEnd"
    @drag-start="staysOpen = true"
    @drag="emit('drag', shareDragged($event, props))"
    @drag-end="emit('release', staysOpen)"
  >
    <slot v-bind="drawer" />
  </DrawerRoot>
</template>
