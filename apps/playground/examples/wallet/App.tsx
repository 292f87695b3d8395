import { Drawer } from '@drawer/react'
import { useState } from 'react'
import { Activity, Payment } from './Activity'
import { Freeze } from './Freeze'
import { Limit } from './Limit'
import { Menu } from './Menu'
import { payments } from './payments'
import './wallet.css'

export default function App() {
  const [limit, setLimit] = useState(800)
  const [frozen, setFrozen] = useState(false)
  const [payment, setPayment] = useState(payments[0]!)

  return (
    <main className="page">
      <h1>Wallet</h1>
      <p>Go in a few screens, then swipe back.</p>
      <div className="bank-card" data-frozen={frozen || undefined}>
        <span>{frozen ? 'Frozen' : 'Everyday'}</span>
        <strong>€1,284.50</strong>
        <span>•••• 4021</span>
      </div>

      <Drawer.Root
        direction={{ '(min-width: 600px)': 'center', default: 'bottom' }}
      >
        <Drawer.Trigger className="button">Manage card</Drawer.Trigger>
        <Drawer.Portal>
          <Drawer.Overlay />
          <Drawer.Content className="wallet">
            <Drawer.Handle />
            <Drawer.Views defaultPath={['menu']}>
              <Drawer.View name="menu">
                <Menu limit={limit} frozen={frozen} />
              </Drawer.View>
              <Drawer.View name="activity">
                <Activity onPick={setPayment} />
              </Drawer.View>
              <Drawer.View name="payment">
                <Payment {...payment} />
              </Drawer.View>
              <Drawer.View name="limit">
                <Limit limit={limit} onSave={setLimit} />
              </Drawer.View>
              <Drawer.View name="freeze">
                <Freeze frozen={frozen} onChange={setFrozen} />
              </Drawer.View>
            </Drawer.Views>
          </Drawer.Content>
        </Drawer.Portal>
      </Drawer.Root>
    </main>
  )
}
