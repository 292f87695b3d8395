export { pushDrawer } from '@drawer/dom'

export const mountHost = () => {}

export function Picker({ items, onRender, id, close, snapTo, snapToIndex, expand }) {
  onRender?.({ id, close, snapTo, snapToIndex, expand })
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties)
  const title = element('h2', { textContent: 'Colours' })
  title.setAttribute('data-drawer-title', '')
  const content = document.createDocumentFragment()
  content.append(
    title,
    ...items.map((item) => element('button', { id: item, textContent: item, onclick: () => close(item) })),
    element('button', { id: 'expand', textContent: 'Expand', onclick: expand }),
  )
  return content
}
