import { Drawer } from '@drawer/react/vaul'

export default function Page() {
  return (
    <Drawer.Root>
      <Drawer.Trigger>Open</Drawer.Trigger>
      <Drawer.Portal>
        <Drawer.Overlay />
        <Drawer.Content style={{ position: 'fixed', inset: 'auto 0 0' }}>
          <Drawer.Title>Cart</Drawer.Title>
          <Drawer.Close>Done</Drawer.Close>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  )
}
