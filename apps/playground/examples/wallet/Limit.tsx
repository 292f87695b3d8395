import { Drawer, useDrawerViews } from '@drawer/react'
import { useState } from 'react'
import { Heading } from './Heading'

interface Props {
  limit: number
  onSave: (limit: number) => void
}

export function Limit({ limit, onSave }: Props) {
  const [draft, setDraft] = useState(limit)
  const { pop } = useDrawerViews()

  function save() {
    onSave(draft)
    pop()
  }

  return (
    <>
      <Heading>Monthly limit</Heading>
      <Drawer.Body>
        <p className="figure">€{draft}</p>
        <input
          type="range"
          aria-label="Limit in euros"
          min={100}
          max={2000}
          step={50}
          value={draft}
          onChange={(event) => setDraft(event.target.valueAsNumber)}
        />
        <p className="muted">
          Payments beyond it are declined until the first of next month.
        </p>
      </Drawer.Body>
      <Drawer.Footer>
        <button className="button wide" onClick={save}>
          Save
        </button>
      </Drawer.Footer>
    </>
  )
}
