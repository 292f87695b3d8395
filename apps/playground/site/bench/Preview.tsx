import { Drawer, useDrawer, type SnapPoint } from '@drawer/react'
import { useState } from 'react'
import { createPortal } from 'react-dom'
import { Tile } from '../../examples/shared/Tile'
import { Device } from '../Device'
import type { Tuning } from './options'
import type { Trace } from './trace'

const rows = Array.from({ length: 14 }, (_, index) => index + 1)

function Stops({ points }: { points: readonly SnapPoint[] }) {
  const { snapTo, snapPoint } = useDrawer()
  return [...new Set(points)]
    .filter((point) => parseFloat(String(point)) !== 0)
    .map((point) => (
      <button
        key={point}
        className={point === snapPoint ? 'button accent' : 'button quiet'}
        onClick={() => snapTo(point)}
      >
        {point}
      </button>
    ))
}

function App({ tuning: { options, variant }, trace }: { tuning: Tuning; trace: Trace }) {
  return (
    <Drawer.Root {...options} {...trace.callbacks}>
      <main className="page centred" data-drawer-background>
        <h1 tabIndex={-1}>Your drawer</h1>
        <p>Every move is plotted, and shaded while you drag.</p>
        <Drawer.Trigger className="button">Open</Drawer.Trigger>
      </main>
      <Drawer.Portal>
        <Drawer.Overlay />
        <Drawer.Content variant={variant}>
          <Drawer.Handle />
          <Drawer.Header>
            <Drawer.Title>Tuned</Drawer.Title>
          </Drawer.Header>
          <Drawer.Body>
            <input className="field" aria-label="A field" placeholder="A field" />
            {rows.slice(0, options.snapPoints ? undefined : 4).map((row) => (
              <div key={row} className="row">
                <Tile hue={row * 32}>{row}</Tile> Something to drag by
              </div>
            ))}
          </Drawer.Body>
          <Drawer.Footer className="bar" style={{ flexWrap: 'wrap' }}>
            <Stops points={options.snapPoints ?? []} />
            <Drawer.Close className="button grow" style={{ minWidth: 'fit-content' }}>
              Close
            </Drawer.Close>
          </Drawer.Footer>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  )
}

/** The drawer being tuned. It is portalled into a frame, so that the controls stay live while it is modal. */
export function Preview(props: { tuning: Tuning; trace: Trace }) {
  const [page, setPage] = useState<HTMLElement | null>()
  return (
    <>
      <Device
        title="The drawer being tuned"
        src="./example.html"
        onLoad={({ currentTarget }) => setPage(currentTarget.contentDocument?.getElementById('app'))}
      />
      {page && createPortal(<App {...props} />, page)}
    </>
  )
}
