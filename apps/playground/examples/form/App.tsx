import { Drawer, pushDrawer, type OpenChangeDetails } from '@drawer/react'
import { useState } from 'react'
import { Tile } from '../shared/Tile'
import { Icon } from '../shared/Icon'
import { ConfirmDiscard } from './ConfirmDiscard'

export default function App() {
  const [open, setOpen] = useState(false)
  const [saved, setSaved] = useState({
    title: 'Weekend away',
    text: 'Book the night train, and pack the good boots.',
  })
  const [draft, setDraft] = useState(saved)
  const edited = draft.title !== saved.title || draft.text !== saved.text

  // A swipe, Escape, Back, a press outside and Cancel all arrive here.
  async function onOpenChange(next: boolean, { cancel }: OpenChangeDetails) {
    if (next) setDraft(saved)
    if (next || !edited) return setOpen(next)
    cancel()
    const question = pushDrawer(
      ConfirmDiscard,
      {},
      { direction: 'center', variant: 'dialog' },
    )
    if (await question.result) setOpen(false)
  }

  function save() {
    setSaved(draft)
    setOpen(false)
  }

  return (
    <main className="page">
      <h1>Notes</h1>
      <p>Change something, then swipe it away.</p>
      <Drawer.Root open={open} onOpenChange={onOpenChange}>
        <div className="card">
          <div className="row">
            <Tile hue={85}>
              <Icon name="file" />
            </Tile>
            <span className="grow">
              {saved.title} <small>{saved.text}</small>
            </span>
          </div>
        </div>
        <Drawer.Trigger className="button">Edit note</Drawer.Trigger>
        <Drawer.Portal>
          <Drawer.Overlay />
          <Drawer.Content>
            <Drawer.Handle />
            <Drawer.Header>
              <Drawer.Title>Edit note</Drawer.Title>
            </Drawer.Header>
            <Drawer.Body>
              <form id="note" action={save}>
                <label className="label">
                  Title
                  <input
                    required
                    className="field"
                    value={draft.title}
                    onChange={({ target }) =>
                      setDraft({ ...draft, title: target.value })
                    }
                  />
                </label>
                <label className="label">
                  Text
                  <textarea
                    rows={4}
                    className="field"
                    value={draft.text}
                    onChange={({ target }) =>
                      setDraft({ ...draft, text: target.value })
                    }
                  />
                </label>
              </form>
            </Drawer.Body>
            <Drawer.Footer className="bar">
              <Drawer.Close className="button quiet grow">Cancel</Drawer.Close>
              <button form="note" className="button grow">
                Save
              </button>
            </Drawer.Footer>
          </Drawer.Content>
        </Drawer.Portal>
      </Drawer.Root>
      <Drawer.Host />
    </main>
  )
}
