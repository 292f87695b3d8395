<script lang="ts">
  import { DrawerContent, useDrawer } from '@drawer/svelte'
  import { cn } from '$lib/utils.js'
  import { askAboutEscape, askAboutFocus } from '../shared/ask.js'
  import { contentClasses } from '../shared/classes.js'
  import { findRoot } from './context.js'
  import Handle from './drawer-handle.svelte'
  import Overlay from './drawer-overlay.svelte'
  import Portal from './drawer-portal.svelte'
  import type { ContentProps } from './types.js'

  let {
    ref = $bindable(null),
    class: className,
    children,
    portalProps,
    forceMount,
    trapFocus,
    escapeKeydownBehavior,
    interactOutsideBehavior,
    onEscapeKeydown,
    onInteractOutside,
    onOpenAutoFocus,
    onCloseAutoFocus,
    onFocusOutside,
    preventOverflowTextSelection,
    restoreScrollDelay,
    ...rest
  }: ContentProps = $props()

  const drawer = useDrawer()
  const root = findRoot()!

  $effect.pre(() => {
    root.content = {
      mayClose({ reason, event }) {
        if (reason === 'escape' || reason === 'back')
          return !escapeKeydownBehavior?.endsWith('ignore') && askAboutEscape(onEscapeKeydown)
        if (reason !== 'outside' || !event) return true
        onInteractOutside?.(event as PointerEvent)
        return !interactOutsideBehavior?.endsWith('ignore') && !event.defaultPrevented
      },
      mayTakeFocus: () => askAboutFocus(ref, onOpenAutoFocus),
      mayReturnFocus: () => askAboutFocus(ref, onCloseAutoFocus),
      get trapFocus() {
        return trapFocus
      },
    }
  })
</script>

<Portal keepMounted={forceMount} {...portalProps}>
  <Overlay />
  <DrawerContent
    bind:ref
    data-slot="drawer-content"
    data-vaul-drawer=""
    data-vaul-drawer-direction={drawer.direction}
    keepMounted={forceMount}
    class={cn(
      contentClasses({ direction: drawer.direction, snaps: root.snaps, darkens: root.darkens }),
      className,
    )}
    {...rest}
  >
    {#if root.showSwipeHandle ?? drawer.direction === 'bottom'}
      <Handle />
    {/if}
    {@render children?.()}
  </DrawerContent>
</Portal>
