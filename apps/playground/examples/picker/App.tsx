import { Drawer, pushDrawer } from '@drawer/react'
import { useState } from 'react'
import { Icon } from '../shared/Icon'
import { Tile } from '../shared/Tile'
import { Cup } from './Cup'
import { PickMany, PickOne } from './pickers'

const sizes = ['Small', 'Medium', 'Large'] as const
const allExtras = ['Oat milk', 'Extra shot', 'Cinnamon', 'Vanilla'] as const

type Size = (typeof sizes)[number]
type Extra = (typeof allExtras)[number]

export default function App() {
  const [size, setSize] = useState<Size>('Medium')
  const [extras, setExtras] = useState<Extra[]>(['Oat milk'])

  async function pickSize() {
    const props = { title: 'Size', items: sizes, value: size }
    // Size, or undefined when it is dismissed.
    const picked = await pushDrawer(PickOne<Size>, props).result
    if (picked) setSize(picked)
  }

  async function pickExtras() {
    const props = { title: 'Extras', items: allExtras, value: extras }
    // Extra[], or undefined when it is dismissed.
    const picked = await pushDrawer(PickMany<Extra>, props, {
      variant: 'floating',
    }).result
    if (picked) setExtras(picked)
  }

  return (
    <main className="page">
      <h1>Flat white</h1>
      <p>Each row awaits a drawer.</p>
      <Cup size={sizes.indexOf(size)} stripes={extras.length} />
      <div className="card">
        <button className="row" onClick={pickSize}>
          <Tile hue={45}>
            <Icon name="cup" />
          </Tile>
          <span className="grow">
            Size <small>{size}</small>
          </span>
          <Icon name="chevron" />
        </button>
        <button className="row" onClick={pickExtras}>
          <Tile hue={150}>
            <Icon name="star" />
          </Tile>
          <span className="grow">
            Extras <small>{extras.join(', ') || 'None'}</small>
          </span>
          <Icon name="chevron" />
        </button>
      </div>
      <Drawer.Host />
    </main>
  )
}
