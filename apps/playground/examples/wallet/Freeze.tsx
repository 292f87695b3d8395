import { Drawer } from '@drawer/react'
import { useState } from 'react'
import { Heading } from './Heading'

interface Props {
  frozen: boolean
  onChange: (frozen: boolean) => void
}

export function Freeze({ frozen, onChange }: Props) {
  // Kept, so that the words do not change as the drawer leaves.
  const [wasFrozen] = useState(frozen)
  const action = wasFrozen ? 'Unfreeze' : 'Freeze'

  return (
    <>
      <Heading>{`${action} this card?`}</Heading>
      <Drawer.Body className="muted">
        You can change it back at any time.
      </Drawer.Body>
      <Drawer.Footer className="bar">
        <Drawer.Back className="button quiet grow">Cancel</Drawer.Back>
        <Drawer.Close
          className="button accent grow"
          onClick={() => onChange(!wasFrozen)}
        >
          {action}
        </Drawer.Close>
      </Drawer.Footer>
    </>
  )
}
