import { Drawer, useDrawer } from '@drawer/react'
import { Fragment, StrictMode } from 'react'

const Status = () => <output>{useDrawer().phase}</output>

export function App({ options, portal, nonce }) {
  const Portal = portal ? Drawer.Portal : Fragment
  return (
    <StrictMode>
      <Drawer.Root {...options}>
        <Drawer.Trigger data-of="a">Open</Drawer.Trigger>
        <Status />
        <Portal>
          <Drawer.Overlay data-of="a" />
          <Drawer.Content data-of="a" nonce={nonce}>
            <Drawer.Handle data-of="a" />
            <Drawer.Title data-of="a">Basket</Drawer.Title>
            <Drawer.Description data-of="a">Two items</Drawer.Description>
            <Drawer.Close data-of="a">Close</Drawer.Close>
          </Drawer.Content>
        </Portal>
      </Drawer.Root>
      <Drawer.Root>
        <Drawer.Trigger data-of="b">Open another</Drawer.Trigger>
        <Drawer.Portal>
          <Drawer.Content data-of="b" aria-label="Another">
            Another
          </Drawer.Content>
        </Drawer.Portal>
      </Drawer.Root>
      <Drawer.Host />
    </StrictMode>
  )
}
