// The same rows as in every React scene, in a bare element.
import { useState } from 'react'
import { createPortal } from 'react-dom'
import { driveFloor } from '../floor.ts'
import { mounter, Rows } from '../react.tsx'

const Sheet = ({ close }) => (
  <>
    <div className="overlay" />
    <div
      className="sheet"
      ref={(sheet) => void (sheet && driveFloor(sheet, sheet.previousElementSibling, close))}
    >
      <h2 className="title">Rows</h2>
      <div className="list">
        <Rows />
      </div>
    </div>
  </>
)

function Floor() {
  const [open, setOpen] = useState(false)
  return (
    <>
      <button className="open" onClick={() => setOpen(true)}>
        Open
      </button>
      {open && createPortal(<Sheet close={() => setOpen(false)} />, document.body)}
    </>
  )
}

export const mount = mounter(Floor)
