import { Drawer, type SnapPoint } from '@drawer/solid'
import { createSignal, For } from 'solid-js'

const snapPoints: SnapPoint[] = ['220px', 0.6, 0.94]
const chapters = Array.from({ length: 20 }, (_, index) => index + 1)

export default function App() {
  const [point, setPoint] = createSignal<SnapPoint>(0.6)

  return (
    <main class="page centred">
      <h1>Three stops</h1>
      <Drawer.Root
        snapPoints={snapPoints}
        snapPoint={point()}
        onSnapPointChange={setPoint}
      >
        <Drawer.Trigger class="button">Open drawer</Drawer.Trigger>
        <Drawer.Portal>
          <Drawer.Overlay />
          <Drawer.Content>
            <Drawer.Handle />
            <Drawer.Header>
              <Drawer.Title>Made with Solid</Drawer.Title>
              <Drawer.Description>Snap point: {point()}</Drawer.Description>
            </Drawer.Header>
            <Drawer.Body>
              <For each={chapters}>
                {(chapter) => (
                  <Drawer.Close class="row">Chapter {chapter}</Drawer.Close>
                )}
              </For>
            </Drawer.Body>
          </Drawer.Content>
        </Drawer.Portal>
      </Drawer.Root>
    </main>
  )
}
