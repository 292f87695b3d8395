<script lang="ts">
  import { DrawerRoot, type DrawerOptions } from '@drawer/svelte'
  import { shareDragged, toOptions, type Point } from '../shared/options.js'
  import { markBackground } from '../shared/page.js'
  import { setRoot, type RootContext } from './context.js'
  import { watchPointer } from './pointer.js'
  import type { RootProps } from './types.js'

  const FIRST_CONTROL =
    ':is(button, input, select, textarea, [tabindex]):not(:disabled, [type=hidden], [tabindex="-1"], [data-drawer-handle])'

  let {
    defaultOpen = false,
    open = $bindable(defaultOpen),
    activeSnapPoint = $bindable(null),
    snapPoints,
    fadeFromIndex,
    snapToSequentialPoint,
    closeThreshold,
    dismissible = true,
    repositionInputs,
    shouldScaleBackground = true,
    setBackgroundColorOnScale = true,
    noBodyStyles,
    container,
    autoFocus,
    showSwipeHandle,
    onOpenChange,
    onClose,
    onActiveSnapPointChange,
    onSnapPointChange,
    onDrag,
    onDragEnd,
    onRelease,
    onAnimationEnd,
    onOpenChangeComplete,
    nested,
    fixed,
    scrollLockTimeout,
    disablePreventScroll,
    preventScrollRestoration,
    ...native
  }: RootProps = $props()

  const vaul = $derived({
    defaultOpen,
    snapPoints,
    fadeFromIndex,
    snapToSequentialPoint,
    closeThreshold,
    dismissible,
    repositionInputs,
  })

  let content = $state.raw<RootContext['content']>()
  setRoot({
    get container() {
      return container
    },
    get snaps() {
      return !!snapPoints?.length
    },
    get darkens() {
      return setBackgroundColorOnScale && !noBodyStyles
    },
    get showSwipeHandle() {
      return showSwipeHandle ?? (native.handleOnly || undefined)
    },
    set content(link: typeof content) {
      content = link
    },
  })

  let scaleBackground = $state(false)
  $effect(() => {
    if (open) scaleBackground = shouldScaleBackground && markBackground()
  })

  let pointer: PointerEvent | undefined
  $effect(() => {
    if (open && (onDrag || onRelease)) return watchPointer((event) => (pointer = event))
  })

  function setPoint(point: Point | undefined) {
    if (point === undefined || point === activeSnapPoint) return
    activeSnapPoint = point
    onActiveSnapPointChange?.(point)
  }

  const callbacks: DrawerOptions = {
    onOpenChange(next, details) {
      // In vaul-svelte not even Close closes a drawer that is not dismissible.
      if (!next && ((!dismissible && details.reason === 'close') || content?.mayClose(details) === false))
        return details.cancel()
      if (!next) onClose?.()
      onOpenChange?.(next, details)
    },
    onSnapPointChange(point, details) {
      onSnapPointChange?.(point, details)
      if (!details.cancelled) setPoint(snapPoints?.[details.index])
    },
    onAnimationEnd(isOpen) {
      if (!isOpen) setPoint(snapPoints?.[0])
      onAnimationEnd?.(isOpen)
      onOpenChangeComplete?.(isOpen)
    },
    onDrag: (frame) => pointer && onDrag?.(pointer, shareDragged(frame, vaul)),
    onDragEnd(frame, velocity) {
      onDragEnd?.(frame, velocity)
      if (pointer) onRelease?.(pointer, open)
    },
    initialFocus() {
      if (content?.mayTakeFocus() !== false && autoFocus) return FIRST_CONTROL
      return native.modal === false ? false : null
    },
    finalFocus: () => (content?.mayReturnFocus() === false ? false : null),
  }
</script>

<DrawerRoot
  bind:open
  {scaleBackground}
  trapFocus={content?.trapFocus}
  {...toOptions(vaul, activeSnapPoint)}
  {...callbacks}
  {...native}
/>
