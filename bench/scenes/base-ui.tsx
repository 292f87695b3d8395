import { Drawer } from '@base-ui/react/drawer'
import { mounter, Rows } from '../react.tsx'

export const mount = mounter(() => (
  <Drawer.Root>
    <Drawer.Trigger className="open">Open</Drawer.Trigger>
    <Drawer.Portal>
      <Drawer.Backdrop className="base-ui overlay" />
      <Drawer.Viewport className="base-ui-viewport">
        <Drawer.Popup className="base-ui sheet">
          <Drawer.Title className="title">Rows</Drawer.Title>
          <Drawer.Content className="list">
            <Rows />
          </Drawer.Content>
        </Drawer.Popup>
      </Drawer.Viewport>
    </Drawer.Portal>
  </Drawer.Root>
))
