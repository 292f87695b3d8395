<script lang="ts">
  import { Drawer, type SnapPoint } from '@drawer/svelte'

  const snapPoints: SnapPoint[] = ['220px', 0.6, 0.94]
  let snapPoint = $state<SnapPoint>(0.6)
</script>

<main class="page centred">
  <h1>Three stops</h1>
  <Drawer.Root {snapPoints} bind:snapPoint>
    <Drawer.Trigger class="button">Open drawer</Drawer.Trigger>
    <Drawer.Portal>
      <Drawer.Overlay />
      <Drawer.Content>
        <Drawer.Handle />
        <Drawer.Header>
          <Drawer.Title>Made with Svelte</Drawer.Title>
          <Drawer.Description>Snap point: {snapPoint}</Drawer.Description>
        </Drawer.Header>
        <Drawer.Body>
          {#each { length: 20 }, index}
            <Drawer.Close class="row">Chapter {index + 1}</Drawer.Close>
          {/each}
        </Drawer.Body>
      </Drawer.Content>
    </Drawer.Portal>
  </Drawer.Root>
</main>
