import '@drawer/dom/theme.css'
import { Drawer } from '@drawer/solid'

export default function App() {
  return (
    <main>
      <Drawer.Root>
        <Drawer.Trigger>Open the cart</Drawer.Trigger>
        <Drawer.Portal>
          <Drawer.Overlay />
          <Drawer.Content>
            <Drawer.Handle />
            <Drawer.Header>
              <Drawer.Title>Cart</Drawer.Title>
            </Drawer.Header>
            <Drawer.Body>Nothing in it yet.</Drawer.Body>
            <Drawer.Footer>
              <Drawer.Close>Done</Drawer.Close>
            </Drawer.Footer>
          </Drawer.Content>
        </Drawer.Portal>
      </Drawer.Root>
    </main>
  )
}
