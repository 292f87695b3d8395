// @vitest-environment jsdom
import { Drawer } from '@drawer/react/vaul'
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createRef, StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, expect, test, vi } from 'vitest'

afterEach(cleanup)

const appOf =
  (Drawer) =>
  ({ content = {}, handle = {}, ...root }) => (
    <StrictMode>
      <Drawer.Root {...root}>
        <Drawer.Trigger>Open</Drawer.Trigger>
        <Drawer.Portal>
          <Drawer.Overlay data-testid="overlay" />
          <Drawer.Content {...content}>
            <Drawer.Handle data-testid="handle" {...handle} />
            <Drawer.Title>Title</Drawer.Title>
            <Drawer.Close>Close</Drawer.Close>
          </Drawer.Content>
        </Drawer.Portal>
      </Drawer.Root>
    </StrictMode>
  )
const App = appOf(Drawer)

test('it opens and closes at once, with no polyfill', () => {
  const onOpenChange = vi.fn()
  render(<App onOpenChange={onOpenChange} />)
  fireEvent.click(screen.getByText('Open'))
  expect(screen.getByRole('dialog', { name: 'Title' }).dataset.vaulDrawerDirection).toBe('bottom')
  fireEvent.click(screen.getByText('Close'))
  expect(screen.queryByRole('dialog')).toBeNull()
  expect(onOpenChange.mock.calls).toEqual([[true], [false]])
})

test('snap points come back as they were written', () => {
  const setActiveSnapPoint = vi.fn()
  render(
    <App
      defaultOpen
      dismissible={false}
      snapPoints={[0, '148', ' 20REM', 0.7]}
      setActiveSnapPoint={setActiveSnapPoint}
    />,
  )
  for (let tap = 0; tap < 4; tap++) fireEvent.click(screen.getByTestId('handle'))
  expect(setActiveSnapPoint.mock.calls).toEqual([['148'], [' 20REM'], [0.7], [0]])
})

test('an onClick on Handle takes the place of its own', () => {
  const [onClick, setActiveSnapPoint] = [vi.fn(), vi.fn()]
  render(
    <App defaultOpen snapPoints={[0.5, 1]} setActiveSnapPoint={setActiveSnapPoint} handle={{ onClick }} />,
  )
  fireEvent.click(screen.getByTestId('handle'))
  expect(onClick).toHaveBeenCalledOnce()
  expect(setActiveSnapPoint).not.toHaveBeenCalled()
})

test('a click on Overlay that comes with no press can be prevented too', () => {
  const onInteractOutside = vi.fn((event) => event.preventDefault())
  render(<App defaultOpen content={{ onInteractOutside }} />)
  fireEvent.click(screen.getByTestId('overlay'))
  expect(onInteractOutside).toHaveBeenCalledOnce()
  expect(screen.getByRole('dialog').dataset.state).toBe('open')
})

test('refs are filled and cleared, and flags go by truthiness', () => {
  const [content, handle] = [createRef(), createRef()]
  const app = (open) => (
    <App open={open} modal={1} snapPoints={null} content={{ ref: content }} handle={{ ref: handle }} />
  )
  const { rerender } = render(app({ id: 7 }))
  expect([content.current, handle.current]).toEqual([
    screen.getByRole('dialog'),
    screen.getByTestId('handle'),
  ])
  rerender(app(null))
  expect([content.current, handle.current]).toEqual([null, null])
})

test.each(['NestedRoot', 'Portal', 'Overlay', 'Content', 'Handle'])('%s outside a Root says so', (name) => {
  const Part = Drawer[name]
  expect(() => renderToString(<Part />)).toThrow(`<Drawer.${name}> must be used inside <Drawer.Root>`)
})

test('it hydrates with no complaint when it starts open', async () => {
  const complaints = vi.spyOn(console, 'error')
  const props = { defaultOpen: true, snapPoints: [0.5, 1] }
  // A server has a copy of its own, loaded with no document.
  vi.resetModules().stubGlobal('document', undefined)
  const ServerApp = appOf((await import('@drawer/react/vaul')).Drawer)
  const html = renderToString(<ServerApp {...props} />)
  vi.unstubAllGlobals()

  const host = document.body.appendChild(document.createElement('div'))
  host.innerHTML = html
  render(<App {...props} />, { container: host, hydrate: true })
  await screen.findByRole('dialog')
  expect(complaints).not.toHaveBeenCalled()
  complaints.mockRestore()
})
