import { Drawer, type SnapPoint } from '@drawer/react'
import { useState } from 'react'

const snapPoints: SnapPoint[] = ['220px', 0.6, 0.94]
const chapters = Array.from({ length: 20 }, (_, index) => index + 1)

export default function App() {
  const [point, setPoint] = useState<SnapPoint>(0.6)

  return (
    <main className="page centred">
      <h1>Three stops</h1>
      <Drawer.Root
        snapPoints={snapPoints}
        snapPoint={point}
        onSnapPointChange={setPoint}
      >
        <Drawer.Trigger className="button">Open drawer</Drawer.Trigger>
        <Drawer.Portal>
          <Drawer.Overlay />
          <Drawer.Content>
            <Drawer.Handle />
            <Drawer.Header>
              <Drawer.Title>Made with React</Drawer.Title>
              <Drawer.Description>Snap point: {point}</Drawer.Description>
            </Drawer.Header>
            <Drawer.Body>
              {chapters.map((chapter) => (
                <Drawer.Close key={chapter} className="row">
                  Chapter {chapter}
                </Drawer.Close>
              ))}
            </Drawer.Body>
          </Drawer.Content>
        </Drawer.Portal>
      </Drawer.Root>
    </main>
  )
}
