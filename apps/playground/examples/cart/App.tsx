import { Drawer } from '@drawer/react'
import { useState } from 'react'
import { Icon } from '../shared/Icon'
import { Picture, products } from './products'
import './cart.css'

export default function App() {
  const [counts, setCounts] = useState<Record<string, number>>({
    Vase: 1,
    Mug: 2,
  })
  const count = (name: string) => counts[name] ?? 0
  const add = (name: string, more: number) =>
    setCounts({ ...counts, [name]: count(name) + more })

  const lines = products.filter(({ name }) => count(name) > 0)
  const items = lines.reduce((sum, { name }) => sum + count(name), 0)
  const total = lines.reduce(
    (sum, { name, price }) => sum + price * count(name),
    0,
  )

  return (
    <Drawer.Root
      direction={{ '(min-width: 600px)': 'right', default: 'bottom' }}
    >
      <main className="page">
        <div className="bar">
          <h1 className="grow">Stoneware</h1>
          <Drawer.Trigger className="button">
            <Icon name="bag" /> Cart · {items}
          </Drawer.Trigger>
        </div>
        <div className="shelf">
          {products.map(({ name, price, ...look }) => (
            <button key={name} onClick={() => add(name, 1)}>
              <Picture {...look} />
              {name} <small>€{price} · Add</small>
            </button>
          ))}
        </div>
      </main>

      <Drawer.Portal>
        <Drawer.Overlay />
        <Drawer.Content className="cart">
          <Drawer.Handle />
          <Drawer.Header>
            <Drawer.Title>Your cart</Drawer.Title>
            <Drawer.Close aria-label="Close" />
          </Drawer.Header>
          <Drawer.Body>
            {lines.map(({ name, price, ...look }) => (
              <div key={name} className="row">
                <Picture {...look} />
                <span className="grow">
                  {name} <small>€{price}</small>
                </span>
                <button
                  className="button quiet round"
                  aria-label={`One ${name} fewer`}
                  onClick={() => add(name, -1)}
                >
                  <Icon name="minus" />
                </button>
                <output>{count(name)}</output>
                <button
                  className="button quiet round"
                  aria-label={`One ${name} more`}
                  onClick={() => add(name, 1)}
                >
                  <Icon name="plus" />
                </button>
              </div>
            ))}
            {items === 0 && <p className="muted">Nothing here yet.</p>}
          </Drawer.Body>
          <Drawer.Footer>
            <Drawer.Close className="button wide" disabled={items === 0}>
              Check out · €{total}
            </Drawer.Close>
          </Drawer.Footer>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  )
}
