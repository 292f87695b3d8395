import { Drawer } from '@drawer/react'

export default function App() {
  return (
    <main className="page centred">
      <h1>Hello, React</h1>
      <Drawer.Root>
        <Drawer.Trigger className="button">Open drawer</Drawer.Trigger>
        <Drawer.Portal>
          <Drawer.Overlay />
          <Drawer.Content>
            <Drawer.Handle />
            <Drawer.Header>
              <Drawer.Title>Made with React</Drawer.Title>
              <Drawer.Description>Swipe down to dismiss.</Drawer.Description>
            </Drawer.Header>
            <Drawer.Body>
              It is as tall as its content. Focus, Escape and the scroll lock
              come built in.
            </Drawer.Body>
            <Drawer.Footer>
              <Drawer.Close className="button wide">Done</Drawer.Close>
            </Drawer.Footer>
          </Drawer.Content>
        </Drawer.Portal>
      </Drawer.Root>
    </main>
  )
}
