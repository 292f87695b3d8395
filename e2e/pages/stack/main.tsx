import { drawers } from '@drawer/dom'
import { Drawer } from '@drawer/react'
import { createRoot } from 'react-dom/client'

const Sheet = ({ id, children }) => (
  <Drawer.Root id={id} snapPoints={[0.5, 1]} motion={false}>
    <Drawer.Trigger data-of={id}>Open {id}</Drawer.Trigger>
    <Drawer.Portal>
      <Drawer.Content data-of={id} aria-label={id}>
        {children}
      </Drawer.Content>
    </Drawer.Portal>
  </Drawer.Root>
)

Object.assign(window, { drawers })
createRoot(document.querySelector('main')).render(
  <Sheet id="cart">
    <Sheet id="address">
      <Sheet id="country" />
    </Sheet>
  </Sheet>,
)
