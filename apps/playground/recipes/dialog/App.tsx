import '@drawer/dom/theme.css'
import { Drawer } from '@drawer/react'

const DESKTOP = '(min-width: 768px)'

export default function App() {
  return (
    <main>
      <Drawer.Root
        direction={{ [DESKTOP]: 'center', default: 'bottom' }}
        snapPoints={{ [DESKTOP]: [], default: [0.6, 1] }}
      >
        <Drawer.Trigger>Invite someone</Drawer.Trigger>
        <Drawer.Portal>
          <Drawer.Overlay />
          <Drawer.Content>
            <Drawer.Handle />
            <Drawer.Close aria-label="Close" />
            <Drawer.Header>
              <Drawer.Title>Invite someone</Drawer.Title>
              <Drawer.Description>They can edit this list.</Drawer.Description>
            </Drawer.Header>
            <Drawer.Body>
              <label>
                Email <input type="email" />
              </label>
            </Drawer.Body>
          </Drawer.Content>
        </Drawer.Portal>
      </Drawer.Root>
    </main>
  )
}
