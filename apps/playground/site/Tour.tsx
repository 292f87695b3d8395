import { Drawer, useDrawer, useDrawerFrame } from '@drawer/react'
import { useRef } from 'react'
import { Tile } from '../examples/shared/Tile'

const snapPoints = [0.55, 0.92]

const tricks = {
  'Throw it': 'Your speed carries into the spring.',
  'Catch it': 'Grab it in flight. It stays under your finger.',
  'Pull too far': 'Past the top it resists, and no gap shows.',
  'Change your mind': 'Pull it nearly shut, then flick it back.',
  'Keep swiping': 'One touch raises the drawer, then scrolls this list.',
  'Scroll back': 'The list reaches its top, and hands over to the drawer.',
  'Watch the page': 'It recedes in step, and cannot scroll or take focus.',
  'Tap the handle': 'It is a real button that steps through the stops.',
  'Use the keys': 'Tab stays inside. Arrows on the handle move the drawer.',
  'Look down': 'The footer keeps to the edge at every height.',
  'Dismiss it': 'Flick it down, press outside or press Escape.',
}

function Readout() {
  const { phase } = useDrawer()
  const pixels = useRef<HTMLSpanElement>(null)
  useDrawerFrame(({ visible }) => pixels.current?.replaceChildren(`${Math.round(visible)} px`))

  return (
    <span className="readout grow" aria-hidden>
      <span className="phase" data-on>
        {phase}
      </span>
      <span ref={pixels} />
    </span>
  )
}

/** The first drawer that a visitor opens, over the site itself. */
export function Tour() {
  return (
    <Drawer.Root snapPoints={snapPoints} scaleBackground>
      <Drawer.Trigger className="button accent">Open a drawer</Drawer.Trigger>
      <Drawer.Portal>
        <Drawer.Overlay />
        <Drawer.Content className="tour">
          <Drawer.Handle />
          <Drawer.Header>
            <Drawer.Title>Go on, throw it</Drawer.Title>
            <Drawer.Description>With a finger or a mouse, from anywhere on it.</Drawer.Description>
          </Drawer.Header>
          <Drawer.Body tabIndex={0}>
            {Object.entries(tricks).map(([name, how], index) => (
              <div key={name} className="row">
                <Tile hue={45 + index * 32}>{index + 1}</Tile>
                <span className="grow">
                  {name} <small>{how}</small>
                </span>
              </div>
            ))}
          </Drawer.Body>
          <Drawer.Footer className="bar">
            <Readout />
            <Drawer.Close className="button">Close</Drawer.Close>
          </Drawer.Footer>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  )
}
