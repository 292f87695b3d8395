import { Drawer } from 'vaul'
import { mounter, Rows } from '../react.tsx'

export const mount = mounter(() => (
  <Drawer.Root>
    <Drawer.Trigger className="open">Open</Drawer.Trigger>
    <Drawer.Portal>
      <Drawer.Overlay className="overlay" />
      <Drawer.Content className="sheet" aria-describedby={undefined}>
        <Drawer.Title className="title">Rows</Drawer.Title>
        <div className="list">
          <Rows />
        </div>
      </Drawer.Content>
    </Drawer.Portal>
  </Drawer.Root>
))
