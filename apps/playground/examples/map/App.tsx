import { Drawer, type SnapPoint } from '@drawer/react'
import { useState } from 'react'
import { Icon } from '../shared/Icon'
import { Tile } from '../shared/Tile'
import { CityMap } from './CityMap'
import { Controls } from './Controls'
import { places, type Place } from './places'
import { FULL, HALF, PEEK } from './stops'
import './map.css'

export default function App() {
  const [snapPoint, setSnapPoint] = useState<SnapPoint>(HALF)
  const [selected, setSelected] = useState<Place>(places[0])
  const [zoom, setZoom] = useState(1)
  const [query, setQuery] = useState('')
  const found = places.filter(({ name, kind }) =>
    `${name} ${kind}`.toLowerCase().includes(query.toLowerCase()),
  )

  function show(place: Place) {
    setSelected(place)
    setSnapPoint(HALF)
  }

  return (
    <Drawer.Root
      defaultOpen
      modal={false}
      dismissible={false}
      initialFocus={false}
      snapPoints={[PEEK, HALF, FULL]}
      snapPoint={snapPoint}
      onSnapPointChange={setSnapPoint}
    >
      <main className="map">
        <CityMap selected={selected} zoom={zoom} onSelect={show} />
        <Controls zoom={zoom} onZoom={setZoom} />
      </main>

      <Drawer.Content aria-label="Places">
        <Drawer.Handle />
        <Drawer.Header>
          <input
            type="search"
            className="field"
            aria-label="Search places"
            placeholder="Search the old town"
            value={query}
            onChange={(event) => setQuery(event.target.value)}
            onFocus={() => setSnapPoint(FULL)}
          />
        </Drawer.Header>
        <Drawer.Body>
          {found.map((place) => (
            <button
              key={place.name}
              className="row"
              onClick={() => show(place)}
            >
              <Tile hue={place.hue}>
                <Icon name={place.icon} />
              </Tile>
              <span className="grow">
                {place.name}
                <small>{place.kind}</small>
              </span>
              <small>{place.walk} min</small>
            </button>
          ))}
          {found.length === 0 && <p className="muted">No such place.</p>}
        </Drawer.Body>
      </Drawer.Content>
    </Drawer.Root>
  )
}
