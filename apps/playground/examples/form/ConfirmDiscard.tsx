import { Drawer, type PushedProps } from '@drawer/react'

export function ConfirmDiscard({ close }: PushedProps<boolean>) {
  return (
    <>
      <Drawer.Header>
        <Drawer.Title>Discard your edits?</Drawer.Title>
        <Drawer.Description>They have not been saved.</Drawer.Description>
      </Drawer.Header>
      <Drawer.Footer className="bar">
        <button className="button quiet grow" onClick={() => close(false)}>
          Keep editing
        </button>
        <button className="button accent grow" onClick={() => close(true)}>
          Discard
        </button>
      </Drawer.Footer>
    </>
  )
}
