import '@drawer/dom/theme.css'
import { Drawer, interpolate, type Frame, type SnapPoint } from '@drawer/react'
import { useState } from 'react'
import './map.css'

const [PEEK, HALF, FULL] = ['120px', 0.5, 0.92] as const
const places = ['Harbour', 'Market', 'Museum', 'Station']

const rideAndFade = (frame: Frame) => ({
  translate: `0 ${-frame.visible}px`,
  opacity: interpolate(frame, { [HALF]: 1, [FULL]: 0 }),
})

export default function App() {
  const [point, setPoint] = useState<SnapPoint>(PEEK)
  const [place, setPlace] = useState('Harbour')

  function show(name: string) {
    setPlace(name)
    setPoint(PEEK)
  }

  return (
    <Drawer.Root
      defaultOpen
      dismissible={false}
      modalFrom={FULL}
      snapPoints={[PEEK, HALF, FULL]}
      snapPoint={point}
      onSnapPointChange={setPoint}
    >
      <main className="map">
        <h1>{place}</h1>
        <Drawer.Follower className="controls" styles={rideAndFade}>
          <button onClick={() => show('Home')}>Go home</button>
        </Drawer.Follower>
      </main>
      <Drawer.Portal>
        <Drawer.Overlay />
        <Drawer.Content>
          <Drawer.Handle />
          <Drawer.Header>
            <Drawer.Title>Nearby</Drawer.Title>
          </Drawer.Header>
          <Drawer.Body>
            {places.map((name) => (
              <p key={name}>
                <button onClick={() => show(name)}>{name}</button>
              </p>
            ))}
          </Drawer.Body>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  )
}
