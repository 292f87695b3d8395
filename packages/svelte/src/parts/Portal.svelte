<!-- @component Renders its children elsewhere in the page, while the drawer is on screen. -->
<script lang="ts">
  import { getAllContexts, mount, unmount, untrack } from 'svelte'
  import { getShared } from '../context.svelte.js'
  import type { DrawerPortalProps } from '../types.js'
  import Portalled from './Portalled.svelte'

  const given: DrawerPortalProps = $props()

  const shared = getShared('<Drawer.Portal>')
  const context = getAllContexts()
  const container = $derived(given.container ?? undefined)
  const shown = $derived(shared.drawer.present || (given.keepMounted ?? shared.kept))

  // Mounted there and not moved there, so that Svelte's delegated events work in an iframe too.
  $effect(() => {
    if (!shown) return
    const target = shared.driver.portalTarget(container)
    const portalled = untrack(() => mount(Portalled, { target, context, props: { given } }))
    return () => void unmount(portalled)
  })
</script>
