import { Drawer as Ours } from '@drawer/react'
import { Drawer as Vaul } from '@drawer/react/vaul'
import { useState } from 'react'
import { createRoot } from 'react-dom/client'
import { choose, from, inside, logOpenChange, options, variant } from './shared'

const Drawer = variant === 'vaul' ? Vaul : Ours
const Body = variant === 'vaul' ? 'div' : Ours.Body

function Sheet({ Widget, open, onOpenChange }) {
  return (
    <Drawer.Root {...(variant !== 'vaul' && options)} open={open} onOpenChange={onOpenChange}>
      <Drawer.Portal>
        <Drawer.Overlay />
        <Drawer.Content aria-describedby={undefined}>
          <Drawer.Title>The drawer</Drawer.Title>
          <Body>
            <div id="widget">{Widget && <Widget />}</div>
            <p>
              <input id="name" aria-label="Name" />
              <button onClick={() => choose('Save')}>Save</button>
            </p>
          </Body>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  )
}

/** A row of a table that has a click of its own, and keeps those of what is in it. */
const Row = (props) => (
  <div onClick={(event) => event.stopPropagation()}>
    <Plain {...props} />
  </div>
)

const Plain = ({ openDrawer, children }) => (
  <>
    <button onClick={openDrawer}>Open the drawer</button>
    {children}
  </>
)

/** Renders a page with a drawer. `widgets` go in it, `hosts` open it, and `Chrome` is always on the page. */
export function start({ widgets, hosts = {}, Chrome = () => null }) {
  const Host = { row: Row, ...hosts }[from] ?? Plain

  function App() {
    const [open, setOpen] = useState(false)
    function onOpenChange(open) {
      logOpenChange(open)
      setOpen(open)
    }
    return (
      <main>
        <h1>The page</h1>
        <button onClick={() => choose('On the page')}>On the page</button>
        <Host openDrawer={() => setOpen(true)}>
          <Sheet Widget={widgets[inside]} open={open} onOpenChange={onOpenChange} />
        </Host>
        <Chrome />
      </main>
    )
  }

  createRoot(document.querySelector('#root')).render(<App />)
}

/** What every kit's dialog holds. As a host it also has the drawer, and a button that opens it. */
export const DialogBody = ({ close, openDrawer, children }) => (
  <>
    <input aria-label="Note" />
    <button onClick={() => (choose('Confirm'), close())}>Confirm</button>
    {openDrawer && <button onClick={openDrawer}>Open the drawer</button>}
    {children}
  </>
)

/** Makes a widget of a kit's dialog, which is given `open`, `close` and its children. */
export const withButton = (Dialog) =>
  function WithButton(props) {
    const [open, setOpen] = useState(false)
    const close = () => setOpen(false)
    return (
      <>
        <button onClick={() => setOpen(true)}>Dialog</button>
        <Dialog open={open} close={close}>
          <DialogBody close={close} {...props} />
        </Dialog>
      </>
    )
  }
