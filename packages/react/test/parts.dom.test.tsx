import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createRef, forwardRef, StrictMode, useState, version } from 'react'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Drawer, DrawerRoot, drawers, pushDrawer, useDrawer } from '../src'

let consoleError
beforeEach(() => void (consoleError = vi.spyOn(console, 'error')))
afterEach(() => {
  cleanup()
  const { calls } = consoleError.mock
  consoleError.mockRestore()
  expect(calls).toEqual([])
})

function Sheet({ children, content, ...options }) {
  return (
    <Drawer.Root {...options}>
      <Drawer.Trigger>Open</Drawer.Trigger>
      <Drawer.Portal>
        <Drawer.Overlay data-testid="overlay" />
        <Drawer.Content {...content}>
          <Drawer.Handle />
          <Drawer.Title>Basket</Drawer.Title>
          <Drawer.Description>Two items</Drawer.Description>
          <Drawer.Body>{children}</Drawer.Body>
          <Drawer.Close result={7}>Done</Drawer.Close>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  )
}

const click = (text) => fireEvent.click(screen.getByText(text))
const dialog = () => screen.queryByRole('dialog')

function expectToThrow(element, message) {
  const quiet = (event) => event.preventDefault()
  window.addEventListener('error', quiet)
  consoleError.mockImplementation(() => {})
  expect(() => render(element)).toThrow(message)
  consoleError.mockClear()
  window.removeEventListener('error', quiet)
}

test('runs on the React that its project names', ({ task }) => {
  expect(parseInt(version)).toBe(task.file.projectName === 'react-18' ? 18 : 19)
})

test.each([
  ['Close', () => click('Done'), 'close', 7],
  ['Escape', () => fireEvent.keyDown(document.activeElement, { key: 'Escape' }), 'escape', undefined],
  ['Overlay', () => fireEvent.click(screen.getByTestId('overlay')), 'outside', undefined],
])('opens at once, and closes at once by %s, leaving the page as it was', (_, dismiss, reason, result) => {
  const [onOpenChange, onAnimationEnd] = [vi.fn(), vi.fn()]
  render(<Sheet onOpenChange={onOpenChange} onAnimationEnd={onAnimationEnd} />, { wrapper: StrictMode })
  const before = document.documentElement.outerHTML
  click('Open')
  expect(screen.getByRole('dialog', { name: 'Basket', description: 'Two items' })).toBe(
    document.activeElement,
  )
  expect(dialog().dataset).toMatchObject({ state: 'open', phase: 'open' })
  dismiss()
  expect(document.documentElement.outerHTML).toBe(before)
  expect(document.activeElement).toBe(screen.getByText('Open'))
  expect(onOpenChange.mock.calls).toMatchObject([
    [true, { reason: 'trigger' }],
    [false, { reason, result }],
  ])
  expect(onAnimationEnd.mock.calls).toEqual([[true], [false]])
})

test('a controlled drawer follows its prop silently, and ignores what its parent ignores', () => {
  const onOpenChange = vi.fn()
  const { rerender } = render(<Sheet open onOpenChange={onOpenChange} />)
  click('Done')
  expect(dialog()).not.toBeNull()
  rerender(<Sheet open={false} onOpenChange={onOpenChange} />)
  expect(dialog()).toBeNull()
  expect(onOpenChange).toHaveBeenCalledOnce()
})

test('with no layout to measure, Handle still steps through the points', () => {
  render(<Sheet defaultOpen snapPoints={['100px', 0.5, 1]} modalFrom={0.5} />)
  const step = () => (
    fireEvent.click(screen.getByLabelText('Resize')),
    { snapIndex: dialog().dataset.snapIndex, modal: dialog().hasAttribute('data-modal') }
  )
  expect(dialog().hasAttribute('data-modal')).toBe(false)
  expect([step(), step(), step()]).toEqual([
    { snapIndex: '1', modal: true },
    { snapIndex: '2', modal: true },
    { snapIndex: '0', modal: false },
  ])
})

test('asChild merges props, handlers and refs, and a prevented click opens nothing', () => {
  const Link = forwardRef((props, ref) => <a {...props} ref={ref} />)
  const [outer, inner, calls] = [createRef(), createRef(), []]
  let blocked = true
  const onClick = (event) => (calls.push('inner'), blocked && event.preventDefault())
  render(
    <Drawer.Root>
      <Drawer.Trigger
        asChild
        ref={outer}
        className="a"
        style={{ top: 1 }}
        onClick={() => calls.push('outer')}
      >
        <Link ref={inner} className="b" style={{ left: 2 }} onClick={onClick}>
          Open
        </Link>
      </Drawer.Trigger>
      <Drawer.Content asChild>
        <section aria-label="Mine" role="alertdialog" id="mine" />
      </Drawer.Content>
    </Drawer.Root>,
  )
  const link = screen.getByText('Open')
  expect([outer.current, inner.current, link.className, link.style.cssText]).toEqual([
    link,
    link,
    'a b',
    'top: 1px; left: 2px;',
  ])
  click('Open')
  expect([calls, link.getAttribute('aria-expanded')]).toEqual([['inner', 'outer'], 'false'])
  blocked = false
  click('Open')
  expect(screen.getByRole('alertdialog', { name: 'Mine' }).localName).toBe('section')
  expect(link.getAttribute('aria-controls')).toBe('mine')
  expect(drawers.get('mine').state.open).toBe(true)
})

test('a ref that changes on every render does not restart the drawer', () => {
  const seen = []
  const sheet = () => <Sheet defaultOpen content={{ ref: (element) => void seen.push(element) }} />
  const { rerender } = render(sheet())
  act(() => screen.getByText('Done').focus())
  rerender(sheet())
  expect(document.activeElement.textContent).toBe('Done')
  expect(seen).toEqual([dialog(), null, dialog()])
})

test('keepMounted keeps the content and its state, hidden', () => {
  function Counter() {
    const [count, setCount] = useState(0)
    return <button onClick={() => setCount(count + 1)}>Count {count}</button>
  }
  render(
    <Sheet content={{ keepMounted: true }}>
      <Counter />
    </Sheet>,
  )
  click('Open')
  click('Count 0')
  click('Done')
  expect(screen.getByText('Count 1').closest('[hidden]').dataset.state).toBe('closed')
})

test('useDrawer renders again only for the fields that were read', () => {
  const renders = []
  let drawer
  function Reader() {
    drawer = useDrawer()
    renders.push(drawer.open)
    return null
  }
  render(
    <DrawerRoot snapPoints={[0.5, 1]}>
      <Reader />
      <Drawer.Content />
    </DrawerRoot>,
  )
  act(() => drawer.setOpen(true))
  expect(renders.splice(0).at(-1)).toBe(true)
  act(() => drawer.snapTo(1))
  expect(renders).toEqual([])
  expect(drawer.snapPoint).toBe(1)
  act(() => drawer.close())
  expect(renders).toEqual([false])
})

test('a nested drawer that starts open is on top, and StrictMode closes nothing', () => {
  const onOpenChange = vi.fn()
  render(
    <Sheet id="outer" defaultOpen>
      <Sheet id="inner" defaultOpen onOpenChange={onOpenChange} />
    </Sheet>,
    { wrapper: StrictMode },
  )
  expect(drawers.all.map(({ id }) => id)).toEqual(['outer', 'inner'])
  expect(onOpenChange).not.toHaveBeenCalled()
})

test('views push and pop, and only those in the path are mounted', () => {
  render(
    <Drawer.Root defaultOpen>
      <Drawer.Content>
        <Drawer.Views>
          <Drawer.View name="menu">
            <Drawer.Title>Wallet</Drawer.Title>
            <Drawer.Next to="limits">On</Drawer.Next>
          </Drawer.View>
          <Drawer.View name="limits">
            <Drawer.Title>Limits</Drawer.Title>
            <Drawer.Back>Return</Drawer.Back>
          </Drawer.View>
        </Drawer.Views>
      </Drawer.Content>
    </Drawer.Root>,
    { wrapper: StrictMode },
  )
  expect(screen.queryByText('Limits')).toBeNull()
  click('On')
  expect(screen.getByRole('dialog', { name: 'Limits' })).toBeTruthy()
  click('Return')
  expect(screen.getByRole('dialog', { name: 'Wallet' })).toBeTruthy()
  expect(screen.queryByText('Limits')).toBeNull()
})

test('a pushed drawer answers its caller', async () => {
  render(<Drawer.Host />, { wrapper: StrictMode })
  const Picker = ({ item, close }) => <button onClick={() => close(item)}>Pick</button>
  let pushed
  act(() => void (pushed = pushDrawer(Picker, { item: 'red' })))
  click('Pick')
  expect(await pushed.result).toBe('red')
  expect(dialog()).toBeNull()
})

test.each([
  [<Drawer.Close />, /<Drawer.Close> must be used inside <Drawer.Root>/],
  [<Sheet direction={{ default: 'up' }} />, /direction must be one of .* \{ default: "up" \}/],
  [<Sheet scaleBackground={{ from: 2 }} />, /scaleBackground.from must be a number from 0 to 1, but it is 2/],
  [<Sheet initialFocus={1} />, /initialFocus must be an element, a selector/],
  [<Sheet defaultOpen content={{ variant: 'fancy' }} />, /variant must be one of default, .* "fancy"/],
  [
    <Drawer.Root defaultOpen>
      <Drawer.Portal container="#nowhere" />
    </Drawer.Root>,
    /container must be .* "#nowhere"/,
  ],
  [
    Array.from({ length: 101 }, (_, key) => <Drawer.Root key={key} open />),
    /open drawers must be at most 100, but it is 101/,
  ],
])('bad input is refused by name: %#', (element, message) => {
  expectToThrow(element, message)
  expect(drawers.all).toEqual([])
})
