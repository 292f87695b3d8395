<script lang="ts">
  import * as Drawer from '$lib/components/ui/drawer/index.js'

  let open = $state(false)
  let point = $state<string | number | null>(null)
  const snapPoints = location.search === '?snap' ? ['355px', 1] : undefined
</script>

<main data-vaul-drawer-wrapper class="bg-background min-h-screen p-4">
  <Drawer.Root bind:open bind:activeSnapPoint={point} {snapPoints} direction="bottom" shouldScaleBackground>
    <Drawer.Trigger class="rounded-md border px-4 py-2">Open</Drawer.Trigger>
    <Drawer.Content>
      <div class="mx-auto w-full max-w-sm">
        <Drawer.Header>
          <Drawer.Title>Cart</Drawer.Title>
          <Drawer.Description>Nothing in it yet.</Drawer.Description>
        </Drawer.Header>
        <Drawer.Footer>
          <Drawer.Close>
            {#snippet child({ props })}<button {...props} class="rounded-md border py-2">
                Done
              </button>{/snippet}
          </Drawer.Close>
        </Drawer.Footer>
      </div>
    </Drawer.Content>
  </Drawer.Root>
</main>
