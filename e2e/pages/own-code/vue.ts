import { Drawer, useDrawer } from '@drawer/vue'
import { createApp, h, shallowRef } from 'vue'

const inRoot = (children) => (target) =>
  createApp(() => h(Drawer.Root, { ...options, defaultOpen: true }, children)).mount(target)

export const twoContents = inRoot(() =>
  ['Phone', 'Desktop'].map((name) => h(Drawer.Content, { 'aria-label': name })),
)

const style = shallowRef({ color: 'red' })
window.setStyle = (next) => (style.value = next)
export const styled = inRoot(() =>
  h(Drawer.Content, { 'aria-label': 'Styled', ...(style.value && { style: style.value }) }),
)

function inContent(setup) {
  const Child = { setup }
  return inRoot(() => h(Drawer.Content, { 'aria-label': 'Outer' }, () => h(Child)))
}
const button = (onClick, text = 'Act') => h('button', { id: 'act', onClick }, text)

export const closesTheWrongOne = inContent(() => {
  const { close } = useDrawer()
  return () => button(() => close())
})

export const readsTheWrongOne = inContent(() => {
  const { phase } = useDrawer()
  return () => button(undefined, phase.value)
})

export const opensTheWrongOne = inContent(() => {
  const { setOpen } = useDrawer()
  return () => button(() => setOpen(true))
})

export const nested = inContent(() => {
  const { open, setOpen, close, contentProps } = useDrawer()
  return () => [
    button(() => (close(), setOpen(true))),
    open.value && h('div', { ...contentProps(), 'aria-label': 'Inner' }),
  ]
})

export const nestedAndKeptWhole = inContent(() => {
  const drawer = useDrawer()
  return () => [
    button(() => drawer.setOpen(true)),
    drawer.open.value && h('div', { ...drawer.contentProps(), 'aria-label': 'Inner' }),
  ]
})
