import type { PortalContainer } from '@drawer/dom'
import type { Driver } from '@drawer/dom/internal'
import { computed, shallowRef, watch, watchPostEffect } from 'vue'

/** Where to teleport to while `isShown`. Nothing on a server, nor until hydration is over. */
export function usePortalTarget(driver: Driver, isShown: () => boolean, getContainer: () => PortalContainer) {
  const shown = computed(isShown)
  const container = computed(() => getContainer() ?? undefined)
  const target = shallowRef<Element | ShadowRoot>()
  // One render with no target, so that a drawer is laid out afresh in a new container and not merely moved there.
  watch([shown, container], () => (target.value = undefined), { flush: 'sync' })
  // After the render, when a container that is rendered along with the drawer exists too.
  watchPostEffect(() => (target.value = shown.value ? driver.portalTarget(container.value) : undefined))
  return target
}
