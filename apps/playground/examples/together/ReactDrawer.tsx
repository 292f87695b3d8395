import { Drawer } from '@drawer/react'

export function ReactDrawer({ onNext }: { onNext: () => void }) {
  return (
    <Drawer.Root scaleBackground>
      <Drawer.Trigger className="button">React</Drawer.Trigger>
      <Drawer.Portal>
        <Drawer.Overlay />
        <Drawer.Content style={{ height: '15rem' }}>
          <Drawer.Handle />
          <Drawer.Header>
            <Drawer.Title>Rendered by React</Drawer.Title>
            <Drawer.Description>
              It steps back when another drawer opens, whoever renders it.
            </Drawer.Description>
          </Drawer.Header>
          <Drawer.Footer>
            <button className="button wide" onClick={onNext}>
              Open the Vue drawer
            </button>
          </Drawer.Footer>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  )
}
