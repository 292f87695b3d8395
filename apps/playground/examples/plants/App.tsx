import { Drawer, useDrawer, type DrawerId } from '@drawer/react'
import { Icon } from '../shared/Icon'
import { Tile } from '../shared/Tile'
import { plants, type Plant } from './plants'

/** The id carries the type of the value to each Trigger. */
const details: DrawerId<Plant> = 'plant-details'

function Details() {
  // It stays through the exit, so the sheet does not empty as it leaves.
  const plant = useDrawer<Plant>().value
  if (!plant) return null

  return (
    <>
      <Drawer.Header className="bar">
        <Tile hue={plant.hue}>
          <Icon name="tree" />
        </Tile>
        <div className="grow">
          <Drawer.Title>{plant.name}</Drawer.Title>
          <Drawer.Description>{plant.latin}</Drawer.Description>
        </div>
      </Drawer.Header>
      <Drawer.Body>
        <div className="row">
          <span className="grow muted">Water</span> Every {plant.days} days
        </div>
        <div className="row">
          <span className="grow muted">Light</span> {plant.light}
        </div>
      </Drawer.Body>
      <Drawer.Footer>
        <Drawer.Close className="button wide">Done</Drawer.Close>
      </Drawer.Footer>
    </>
  )
}

export default function App() {
  return (
    <main className="page">
      <h1>House plants</h1>
      <p>Open one, then press your browser’s Back.</p>
      <div className="card">
        {plants.map((plant) => (
          <Drawer.Trigger
            key={plant.name}
            for={details}
            value={plant}
            className="row"
          >
            <Tile hue={plant.hue}>
              <Icon name="tree" />
            </Tile>
            <span className="grow">
              {plant.name}
              <small>{plant.latin}</small>
            </span>
            <Icon name="chevron" />
          </Drawer.Trigger>
        ))}
      </div>

      <Drawer.Root
        id={details}
        history
        direction={{ '(min-width: 600px)': 'right', default: 'bottom' }}
      >
        <Drawer.Portal>
          <Drawer.Overlay />
          <Drawer.Content>
            <Drawer.Handle />
            <Details />
          </Drawer.Content>
        </Drawer.Portal>
      </Drawer.Root>
    </main>
  )
}
