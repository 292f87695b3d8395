/** What is measured, each in ms, and the scenes that it is held against where they have as many rows. */
export const measures = {
  bar: { title: 'A move from a bar', against: ['floor, pointer events', 'vaul'] },
  list: { title: 'A move from the list', against: ['floor'] },
  open: { title: 'To open', against: ['floor', 'floor, modal', 'vaul'] },
  reopen: { title: 'To reopen', against: ['floor', 'floor, modal', 'vaul'] },
  view: { title: 'To push a view of 1,000 rows, and to play its slide', against: [] },
  frame: { title: 'From a tap to the first moved frame, at 4x CPU throttle', against: ['vaul'] },
}

/** `kind` is the name without the rows. */
function scene(library, extra, rows, measured) {
  const kind = [library, extra].filter(Boolean).join(', ')
  return {
    kind,
    name: rows === 1000 ? kind : `${kind}, ${rows} rows`,
    query: new URLSearchParams({ library, rows, extra }),
    rows,
    measured,
  }
}

const ALL = ['bar', 'list', 'open', 'reopen']
/** For those that listen to pointer events alone, which the browser cancels on a list. */
const NO_LIST = ['bar', 'open', 'reopen']

export const scenes = [
  ...[1000, 10_000].flatMap((rows) => [
    scene('floor', '', rows, ALL),
    scene('floor', 'pointer events', rows, ['bar']),
    scene('floor', 'modal', rows, ['open', 'reopen']),
    scene('react', '', rows, ALL),
    scene('react', 'footer', rows, ALL),
    scene('vaul', '', rows, NO_LIST),
  ]),
  ...['snap points', 'background', 'stack'].map((extra) => scene('react', extra, 1000, ALL)),
  scene('react', 'views', 1000, ['open', 'view']),
  ...['plain-floor', 'vue', 'svelte', 'solid', 'base-ui', 'zag', 'react-aria'].map((library) =>
    scene(library, '', 1000, ALL),
  ),
  ...['floor', 'react', 'vaul', 'base-ui', 'react-aria'].map((library) => scene(library, '', 12, ['frame'])),
]

const target = (measure, name, against, limit) => ({ measure, name, against, limit })

/** The most that a scene may take, as a ratio to another in the same run. */
export const targets = [
  target('bar', 'react', 'floor, pointer events', 1.25),
  target('bar', 'react, footer, 10000 rows', 'floor, pointer events, 10000 rows', 1.25),
  target('list', 'react', 'floor', 1.1),
  target('list', 'react, footer, 10000 rows', 'floor, 10000 rows', 1.1),
  target('open', 'react', 'vaul', 0.9),
  target('reopen', 'react', 'vaul', 1),
  target('frame', 'react, 12 rows', 'vaul, 12 rows', 1),
]
