import { Drawer } from '@drawer/react'
import { Fragment, StrictMode, useEffect, useRef, useState } from 'react'
import { createRoot } from 'react-dom/client'

const query = new URLSearchParams(location.search)
const Portal = query.has('inline') ? Fragment : Drawer.Portal
window.blurs = 0

function App() {
  const [open, setOpen] = useState<boolean>()
  const search = useRef<HTMLInputElement>(null)
  useEffect(() => {
    if (open === false && query.has('effect')) search.current.focus()
  }, [open])

  return (
    <>
      <input id="search" aria-label="Search" ref={search} />
      <button id="open" onClick={() => setOpen(true)}>
        Open
      </button>
      {(open || !query.has('conditional')) && (
        <Drawer.Root open={!!open} onOpenChange={setOpen} motion={{ duration: 40 }}>
          <Portal>
            <Drawer.Overlay />
            <Drawer.Content aria-label="Rename">
              <input id="name" aria-label="Name" autoFocus onBlur={() => window.blurs++} />
              <Drawer.Close>Done</Drawer.Close>
            </Drawer.Content>
          </Portal>
        </Drawer.Root>
      )}
    </>
  )
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
