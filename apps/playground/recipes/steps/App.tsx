import '@drawer/dom/theme.css'
import { Drawer, useDrawerViews } from '@drawer/react'
import { useState, type SyntheticEvent } from 'react'

function Address(props: { street: string; onChange(street: string): void }) {
  const { push } = useDrawerViews()

  // The browser submits a form only once it is valid.
  function onSubmit(event: SyntheticEvent) {
    event.preventDefault()
    push('confirm')
  }

  return (
    <>
      <Drawer.Header>
        <Drawer.Back />
        <Drawer.Title>Where to?</Drawer.Title>
      </Drawer.Header>
      <Drawer.Body>
        <form id="address" onSubmit={onSubmit}>
          <label>
            Street
            <input
              required
              value={props.street}
              onChange={(event) => props.onChange(event.target.value)}
            />
          </label>
        </form>
      </Drawer.Body>
      <Drawer.Footer>
        <button form="address">Continue</button>
      </Drawer.Footer>
    </>
  )
}

export default function App() {
  const [street, setStreet] = useState('')
  const [status, setStatus] = useState('')

  return (
    <main>
      <Drawer.Root
        onOpenChange={(_, { result }) =>
          setStatus(result ? `On its way to ${street}.` : '')
        }
      >
        <Drawer.Trigger>Check out</Drawer.Trigger>
        <Drawer.Portal>
          <Drawer.Overlay />
          <Drawer.Content>
            <Drawer.Handle />
            <Drawer.Close aria-label="Close" />
            <Drawer.Views defaultPath={['cart']}>
              <Drawer.View name="cart">
                <Drawer.Header>
                  <Drawer.Title>Your cart</Drawer.Title>
                </Drawer.Header>
                <Drawer.Body>One teapot.</Drawer.Body>
                <Drawer.Footer>
                  <Drawer.Next to="address">Deliver it</Drawer.Next>
                </Drawer.Footer>
              </Drawer.View>
              <Drawer.View name="address">
                <Address street={street} onChange={setStreet} />
              </Drawer.View>
              <Drawer.View name="confirm">
                <Drawer.Header>
                  <Drawer.Back />
                  <Drawer.Title>All correct?</Drawer.Title>
                </Drawer.Header>
                <Drawer.Body>One teapot, to {street}.</Drawer.Body>
                <Drawer.Footer>
                  <Drawer.Close result="ordered">Order</Drawer.Close>
                </Drawer.Footer>
              </Drawer.View>
            </Drawer.Views>
          </Drawer.Content>
        </Drawer.Portal>
      </Drawer.Root>
      <p role="status">{status}</p>
    </main>
  )
}
