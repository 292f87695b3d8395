import { connect, machine } from '@zag-js/drawer'
import { normalizeProps, Portal, useMachine } from '@zag-js/react'
import { mounter, Rows } from '../react.tsx'

// Made once, so that the rows are not rendered again with each move.
const rows = <Rows />

function Sheet() {
  const api = connect(useMachine(machine, { id: 'sheet' }), normalizeProps)
  return (
    <>
      <button {...api.getTriggerProps()} className="open">
        Open
      </button>
      <Portal>
        <div {...api.getBackdropProps()} className="zag overlay" />
        <div {...api.getPositionerProps()}>
          <div {...api.getContentProps()} className="zag sheet">
            <h2 {...api.getTitleProps()} className="title">
              Rows
            </h2>
            <div className="list">{api.open && rows}</div>
          </div>
        </div>
      </Portal>
    </>
  )
}

export const mount = mounter(Sheet)
