<script lang="ts">
  import {
    createDrawer,
    Drawer,
    portal,
    portalTo,
    type DrawerController,
    type SnapPoint,
  } from '@drawer/svelte'

  let open = $state(false)
  let snapPoint = $state<SnapPoint>(0.5)
  let ref = $state<HTMLElement>()
  let controller = $state<DrawerController>()
  let share = $state(0.5)
  const own = createDrawer()
</script>

<Drawer.Root bind:open bind:snapPoint snapPoints={[0.5, '20rem']}>
  {#snippet children({ phase })}
    <Drawer.Trigger bind:ref onclick={(event) => event.currentTarget.form}>
      {#snippet child({ props })}<button {...props}>{phase}</button>{/snippet}
    </Drawer.Trigger>
    <Drawer.Portal container="#app"><Drawer.Content variant="floating" class="sheet" /></Drawer.Portal>
  {/snippet}
</Drawer.Root>

<div use:portal><div use:own.content><button use:own.closeButton={{ result: 1 }}>Close</button></div></div>

<Drawer.Root bind:ref={controller} bind:snapPoint={share} snapPoints={[0.5, 1]} />
<Drawer.Host variant="floating" />
<div {@attach portalTo('#app')}>
  <div {@attach own.content(() => ({ variant: 'floating' }))}>
    <h2 {@attach own.title}>Title</h2>
    <button {@attach own.closeButton({ result: 1 })}>Close</button>
  </div>
</div>
