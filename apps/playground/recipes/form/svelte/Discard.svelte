<script lang="ts">
  import { Drawer, type PushedProps } from '@drawer/svelte'

  const { close }: PushedProps<boolean> = $props()
</script>

<Drawer.Header>
  <Drawer.Title>Discard your edits?</Drawer.Title>
</Drawer.Header>
<Drawer.Footer>
  <Drawer.Close>Keep editing</Drawer.Close>
  <button onclick={() => close(true)}>Discard</button>
</Drawer.Footer>
