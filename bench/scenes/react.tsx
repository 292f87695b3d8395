import { Drawer } from '@drawer/react'
import { mounter, Rows } from '../react.tsx'
import { extra } from '../scene.ts'

const options = {
  'snap points': { snapPoints: ['600px', '300px'] },
  footer: { snapPoints: ['600px', '300px'] },
  background: { scaleBackground: true },
}[extra]

const List = () => (
  <>
    <Drawer.Title className="title">Rows</Drawer.Title>
    <Drawer.Body className="list">
      <Rows />
    </Drawer.Body>
  </>
)

const Screens = () => (
  <Drawer.Views defaultPath={['first']}>
    <Drawer.View name="first">
      <Drawer.Next to="second" className="next">
        Next
      </Drawer.Next>
      <List />
    </Drawer.View>
    <Drawer.View name="second">
      <List />
    </Drawer.View>
  </Drawer.Views>
)

const Sheet = () => (
  <Drawer.Root {...options}>
    <Drawer.Trigger className="open">Open</Drawer.Trigger>
    <Drawer.Portal>
      <Drawer.Overlay className="overlay" />
      <Drawer.Content className="sheet">
        {extra === 'views' ? <Screens /> : <List />}
        {extra === 'footer' && <Drawer.Footer>Footer</Drawer.Footer>}
      </Drawer.Content>
    </Drawer.Portal>
  </Drawer.Root>
)

const Stack = () => (
  <Drawer.Root defaultOpen>
    <Drawer.Portal>
      <Drawer.Overlay />
      <Drawer.Content aria-label="Below" style={{ height: 600 }}>
        <Sheet />
      </Drawer.Content>
    </Drawer.Portal>
  </Drawer.Root>
)

export const mount = mounter(extra === 'stack' ? Stack : Sheet)
