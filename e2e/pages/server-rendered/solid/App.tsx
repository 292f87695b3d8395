import { createDrawer, Drawer, useDrawer } from '@drawer/solid'
import { Show } from 'solid-js'
import { Portal } from 'solid-js/web'

function Status() {
  const { phase } = useDrawer()
  return <output>{phase()}</output>
}

const Layers = (props) => (
  <>
    <Drawer.Overlay data-of="a" />
    <Drawer.Content data-of="a" nonce={props.nonce}>
      <Drawer.Handle data-of="a" />
      <Drawer.Title data-of="a">Basket</Drawer.Title>
      <Drawer.Description data-of="a">Two items</Drawer.Description>
      <Drawer.Close data-of="a">Close</Drawer.Close>
    </Drawer.Content>
  </>
)

export function App(props) {
  const other = createDrawer()
  return (
    <>
      <Drawer.Root {...props.options}>
        <Drawer.Trigger data-of="a">Open</Drawer.Trigger>
        <Status />
        <Show when={props.portal} fallback={<Layers nonce={props.nonce} />}>
          <Drawer.Portal>
            <Layers />
          </Drawer.Portal>
        </Show>
      </Drawer.Root>
      <button ref={other.trigger} data-of="b">
        Open another
      </button>
      <Show when={other.portalTarget()} keyed>
        {(mount) => (
          <Portal mount={mount}>
            <div ref={other.content} data-of="b" aria-label="Another">
              Another
            </div>
          </Portal>
        )}
      </Show>
      <Drawer.Host />
    </>
  )
}
