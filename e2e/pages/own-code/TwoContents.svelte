<script>
  import { Drawer } from '@drawer/svelte'
</script>

<Drawer.Root {...window.options} open>
  <Drawer.Content aria-label="Phone" />
  <Drawer.Content aria-label="Desktop" />
</Drawer.Root>
