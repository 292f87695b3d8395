<script>
  import { Drawer } from '@drawer/svelte'
  import { rows } from '../scene.ts'
</script>

<Drawer.Root>
  <Drawer.Trigger class="open">Open</Drawer.Trigger>
  <Drawer.Portal>
    <Drawer.Overlay class="overlay" />
    <Drawer.Content class="sheet">
      <Drawer.Title class="title">Rows</Drawer.Title>
      <Drawer.Body class="list">
        {#each rows as label (label)}<div class="row">{label}</div>{/each}
      </Drawer.Body>
    </Drawer.Content>
  </Drawer.Portal>
</Drawer.Root>
