import '@drawer/dom/theme.css'
import { Drawer } from '@drawer/react'
import { useState } from 'react'
import {
  HashRouter,
  Link,
  useLocation,
  useMatch,
  useNavigate,
} from 'react-router'

const books = [
  { id: 'emma', title: 'Emma', author: 'Jane Austen' },
  { id: 'kim', title: 'Kim', author: 'Rudyard Kipling' },
]

function BookDrawer() {
  const navigate = useNavigate()
  const { state } = useLocation()
  const id = useMatch('/books/:id')?.params.id
  const book = books.find((book) => book.id === id)

  // The route is gone as the exit starts, so keep what it showed.
  const [shown, setShown] = useState(book)
  if (book && book !== shown) setShown(book)

  function leave() {
    // Someone who came straight to this address has no list to go back to.
    if (state?.fromList) navigate(-1)
    else navigate('/', { replace: true })
  }

  return (
    <Drawer.Root open={!!book} onOpenChange={(open) => open || leave()}>
      <Drawer.Portal>
        <Drawer.Overlay />
        <Drawer.Content>
          <Drawer.Handle />
          <Drawer.Close aria-label="Close" />
          <Drawer.Header>
            <Drawer.Title>{shown?.title}</Drawer.Title>
          </Drawer.Header>
          <Drawer.Body>By {shown?.author}.</Drawer.Body>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  )
}

export default function App() {
  return (
    <HashRouter>
      <main>
        {books.map(({ id, title }) => (
          <p key={id}>
            <Link to={`/books/${id}`} state={{ fromList: true }}>
              {title}
            </Link>
          </p>
        ))}
      </main>
      <BookDrawer />
    </HashRouter>
  )
}
