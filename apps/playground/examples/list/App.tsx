import { Drawer } from '@drawer/react'
import { useVirtualizer } from '@tanstack/react-virtual'
import { useState } from 'react'
import { Tile } from '../shared/Tile'

const COUNT = 10_000
const ROW_HEIGHT = 60

/** Body is an ordinary scroller, so any virtualiser can use it. */
function Orders() {
  const [body, setBody] = useState<HTMLDivElement | null>(null)
  const list = useVirtualizer({
    count: COUNT,
    getScrollElement: () => body,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  })

  return (
    <>
      <Drawer.Body ref={setBody} tabIndex={0}>
        <div
          role="list"
          style={{ position: 'relative', height: list.getTotalSize() }}
        >
          {list.getVirtualItems().map(({ index, start, size }) => (
            <div
              key={index}
              role="listitem"
              aria-posinset={index + 1}
              aria-setsize={COUNT}
              className="row"
              style={{ position: 'absolute', top: start, height: size }}
            >
              <Tile hue={index * 23}>{(index + 1) % 100}</Tile>
              <span className="grow">
                Order {(index + 1).toLocaleString('en')}
                <small>{index % 3 ? 'Delivered' : 'On its way'}</small>
              </span>
              €{12 + ((index * 37) % 180)}
            </div>
          ))}
        </div>
      </Drawer.Body>
      <Drawer.Footer className="bar">
        <button
          className="button quiet grow"
          onClick={() => list.scrollToIndex(0)}
        >
          First
        </button>
        <button
          className="button quiet grow"
          onClick={() => list.scrollToIndex(COUNT - 1)}
        >
          Last
        </button>
      </Drawer.Footer>
    </>
  )
}

export default function App() {
  return (
    <main className="page centred">
      <h1>10,000 orders</h1>
      <p>One swipe raises the drawer, then goes on to scroll the list.</p>
      <Drawer.Root snapPoints={[0.55, 0.94]}>
        <Drawer.Trigger className="button">Show orders</Drawer.Trigger>
        <Drawer.Portal>
          <Drawer.Overlay />
          <Drawer.Content>
            <Drawer.Handle />
            <Drawer.Header>
              <Drawer.Title>Orders</Drawer.Title>
            </Drawer.Header>
            <Orders />
          </Drawer.Content>
        </Drawer.Portal>
      </Drawer.Root>
    </main>
  )
}
