import '@drawer/dom/theme.css'
import { Drawer, pushDrawer } from '@drawer/react'
import type { OpenChangeDetails, PushedProps } from '@drawer/react'
import { useState, type SyntheticEvent } from 'react'

function Discard({ close }: PushedProps<boolean>) {
  return (
    <>
      <Drawer.Header>
        <Drawer.Title>Discard your edits?</Drawer.Title>
      </Drawer.Header>
      <Drawer.Footer>
        <Drawer.Close>Keep editing</Drawer.Close>
        <button onClick={() => close(true)}>Discard</button>
      </Drawer.Footer>
    </>
  )
}

export default function App() {
  const [open, setOpen] = useState(false)
  const [note, setNote] = useState('Book the night train')
  const [draft, setDraft] = useState(note)

  async function onOpenChange(next: boolean, { cancel }: OpenChangeDetails) {
    if (next) setDraft(note)
    if (next || draft === note) return setOpen(next)
    cancel()
    const question = pushDrawer(
      Discard,
      {},
      { direction: 'center', variant: 'dialog', handle: false },
    )
    if (await question.result) setOpen(false)
  }

  function save(event: SyntheticEvent) {
    event.preventDefault()
    setNote(draft)
    setOpen(false)
  }

  return (
    <main>
      <p>{note}</p>
      <Drawer.Root open={open} onOpenChange={onOpenChange}>
        <Drawer.Trigger>Edit the note</Drawer.Trigger>
        <Drawer.Portal>
          <Drawer.Overlay />
          <Drawer.Content>
            <Drawer.Handle />
            <Drawer.Header>
              <Drawer.Title>Edit the note</Drawer.Title>
            </Drawer.Header>
            <Drawer.Body>
              <form id="note" onSubmit={save}>
                <label>
                  Note
                  <input
                    required
                    value={draft}
                    onChange={(event) => setDraft(event.target.value)}
                  />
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
  )
}
