const ROW = 50

/** Styles go through the CSSOM, which a strict CSP allows and which needs no sheet in any root. */
export function element({ tag = 'div', id, style, attrs = {}, text, children = [], shadow }) {
  const node = document.createElement(tag)
  if (id) node.id = id
  if (style) node.style.cssText = style
  for (const [name, value] of Object.entries(attrs)) node.setAttribute(name, value)
  if (text) node.append(text)
  const parent = shadow ? node.attachShadow({ mode: 'open' }) : node
  parent.append(...build(children))
  return node
}

const row = (index, prefix = 'row', style = '') =>
  element({ id: `${prefix}-${index}`, text: `Row ${index}`, style: `flex: none; height: ${ROW}px; ${style}` })

const types = {
  rows: ({ count = 40, prefix }) => Array.from({ length: count }, (_, index) => row(index, prefix)),

  scroller: ({ id = 'scroller', height = 300, style = '', children = [{ type: 'rows', prefix: id }] }) =>
    element({
      id,
      children,
      attrs: { tabindex: 0 },
      style: `height: ${height}px; overflow-y: auto; ${style}`,
    }),

  carousel: ({ id = 'carousel' }) =>
    element({
      id,
      attrs: { tabindex: 0 },
      style: 'overflow-x: auto',
      children: [{ text: 'Slides', style: 'width: 2000px; height: 150px' }],
    }),

  /** Keeps only the rows in view, so the row under a finger leaves the DOM as the list scrolls. */
  virtual({ id = 'virtual', height = 400, count = 1000 }) {
    const list = types.scroller({
      id,
      height,
      children: [{ style: `position: relative; height: ${count * ROW}px` }],
    })
    const render = () => {
      const first = Math.floor(list.scrollTop / ROW)
      const rows = Array.from({ length: Math.min(height / ROW + 1, count - first) }, (_, index) =>
        row(first + index, id, `position: absolute; inset: ${(first + index) * ROW}px 0 auto`),
      )
      list.firstChild.replaceChildren(...rows)
    }
    list.addEventListener('scroll', render)
    render()
    return list
  },
}

export const build = (blocks) => blocks.flatMap((block) => (block.type ? types[block.type] : element)(block))
