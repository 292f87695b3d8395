<script lang="ts">
  import '@drawer/dom/theme.css'
  import { Drawer, pushDrawer, type OpenChangeDetails } from '@drawer/svelte'
  import Discard from './Discard.svelte'

  let open = $state(false)
  let note = $state('Book the night train')
  let draft = $state('')

  async function onOpenChange(next: boolean, { cancel }: OpenChangeDetails) {
    if (next) draft = note
    if (next || draft === note) return
    cancel()
    const question = pushDrawer(
      Discard,
      {},
      { direction: 'center', variant: 'dialog', handle: false },
    )
    if (await question.result) open = false
  }

  function save(event: Event) {
    event.preventDefault()
    note = draft
    open = false
  }
</script>

<main>
  <p>{note}</p>
  <Drawer.Root bind:open {onOpenChange}>
    <Drawer.Trigger>Edit the note</Drawer.Trigger>
    <Drawer.Portal>
      <Drawer.Overlay />
      <Drawer.Content>
        <Drawer.Handle />
        <Drawer.Header>
          <Drawer.Title>Edit the note</Drawer.Title>
        </Drawer.Header>
        <Drawer.Body>
          <form id="note" onsubmit={save}>
            <label>
              Note
              <input required bind:value={draft} />
            </label>
          </form>
        </Drawer.Body>
        <Drawer.Footer>
          <Drawer.Close>Cancel</Drawer.Close>
          <button form="note">Save</button>
        </Drawer.Footer>
      </Drawer.Content>
    </Drawer.Portal>
  </Drawer.Root>
  <Drawer.Host />
</main>
