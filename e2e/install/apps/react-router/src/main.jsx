import { Drawer } from '@drawer/react'
import { createRoot } from 'react-dom/client'
import { createBrowserRouter, Link, Outlet, ScrollRestoration, useNavigate } from 'react-router'
import { RouterProvider } from 'react-router/dom'

function Shop() {
  const navigate = useNavigate()
  return (
    <main style={{ height: 3000 }}>
      <h1>Shop</h1>
      <Drawer.Root history>
        <Drawer.Trigger style={{ position: 'fixed', top: 100 }}>Open</Drawer.Trigger>
        <Drawer.Portal>
          <Drawer.Overlay />
          <Drawer.Content>
            <Drawer.Title>Cart</Drawer.Title>
            <Link to="/history/slow">Follow</Link>
            <Drawer.Close asChild>
              <Link to="/history/slow">Close and follow</Link>
            </Drawer.Close>
            <Drawer.Close onClick={() => navigate('/history/slow')}>Close and push</Drawer.Close>
            <Drawer.Close>Done</Drawer.Close>
          </Drawer.Content>
        </Drawer.Portal>
      </Drawer.Root>
    </main>
  )
}

const start = (
  <>
    <h1>Start</h1>
    <Link to="/history/shop">To the shop</Link>
  </>
)

const layout = (
  <>
    <Outlet />
    <ScrollRestoration />
  </>
)

const slowly = () => new Promise((done) => setTimeout(done, 1200, null))

const router = createBrowserRouter([
  {
    element: layout,
    children: [
      { path: '/history', element: start },
      { path: '/history/shop', element: <Shop /> },
      { path: '/history/slow', element: <h1>Slow</h1>, loader: slowly },
    ],
  },
])

createRoot(document.querySelector('#app')).render(<RouterProvider router={router} />)
