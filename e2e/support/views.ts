import { eventually } from '../harness/index.ts'

export const node = (part, props, ...children) => ({
  part,
  props,
  ...(typeof children[0] === 'string' ? { text: children[0] } : { children }),
})

const filled = (part, props, blocks) => ({ part, props, blocks })

/** A View with a 50 px Header, a Body of 50 px rows and perhaps a 50 px Footer. Its elements' ids begin with `id`. */
export function view(name, { id = name, rows = 4, next = [], footer, blocks = [] } = {}) {
  const bar = (part) => ({ id: `${id}-${part}`, 'data-test-bar': '' })
  return node(
    'View',
    { name, id },
    node(
      'Header',
      bar('header'),
      node('Back', { id: `${id}-back` }),
      node('Title', {}, `Title of ${name}`),
      ...next.map((to, index) => node('Next', { to, id: `${id}-next${index || ''}` }, 'Next')),
    ),
    filled('Body', { id: `${id}-body` }, [...blocks, { type: 'rows', count: rows, prefix: id }]),
    ...(footer ? [node('Footer', bar('footer'), 'Footer')] : []),
  )
}

const css = `
  [data-test-bar] { display: flex; flex-direction: row; align-items: center; gap: 20px; box-sizing: border-box; height: 50px; padding: 0 20px }
  [data-drawer-view] [data-drawer-body] { padding: 0 }`

/** `menu` is 250 px tall, `limits` 500 and `about` 200. */
export const wallet = [
  view('menu', { next: ['limits', 'about'] }),
  view('limits', { rows: 8, next: ['about'], footer: true }),
  view('about', { rows: 2, footer: true }),
]

/** A scenario whose drawer holds nothing but these views. */
export const withViews = ({ screens = wallet, page, parts, ...rest } = {}) => ({
  inside: [node('Views', {}, ...screens)],
  helpers: ['path'],
  parts: { handle: false, header: false, title: false, description: false, close: false, ...parts },
  page: { ...page, css },
  ...rest,
})

/** That drawer with `history`, a Follower, and Triggers with values, in its Root and outside. */
export const withViewsAndRiders = (options) =>
  withViews({
    options: { id: 'drawer-a', history: true, ...options },
    beside: [
      node('Trigger', { id: 'row-ada', value: 'ada' }, 'Ada'),
      node('Follower', { id: 'rider', styles: ({ visible }) => ({ translate: `0 ${-visible}px` }) }, 'Rider'),
    ],
    outside: [node('Trigger', { id: 'row-cy', value: 'cy', for: 'drawer-a' }, 'Cy')],
    helpers: ['path', 'value', 'frame'],
  })

/** The ids of the views that can be seen. */
export const seenViews = (app) =>
  app.page.evaluate(() =>
    probe
      .all('[data-drawer-view]')
      .filter((view) => view.checkVisibility({ visibilityProperty: true }))
      .map(({ id }) => id),
  )

/** Waits until that view alone shows, and all is at rest. */
export async function expectView(drawer, id, px?) {
  await eventually(() => seenViews(drawer.app), 'the views that show').toEqual([id])
  await drawer.expectOpen(px)
}
