import { Drawer } from '@drawer/react'

// An asynchronous component reaches the part as a lazy reference, not as an element.
async function Button({ label }: { label: string }) {
  await new Promise((resolve) => setTimeout(resolve))
  return <button>{label}</button>
}

export default function Page() {
  return (
    <Drawer.Root>
      <Drawer.Trigger asChild>
        <Button label="Open" />
      </Drawer.Trigger>
      <Drawer.Portal>
        <Drawer.Overlay />
        <Drawer.Content>
          <Drawer.Title>Cart</Drawer.Title>
          <Drawer.Close asChild>
            <Button label="Done" />
          </Drawer.Close>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  )
}
