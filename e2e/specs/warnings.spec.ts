import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { unless } from './scenarios.ts'

const WIDE = '(min-width: 768px)'
const withOptions = (options) => ({ options })

/** Opens it twice, with an update in between, and waits for the task in which the markup is looked at. */
async function use(app, scenario) {
  const drawer = await app.load(scenario)
  for (const momentum of [false, true]) {
    await drawer.call('open')
    await drawer.expectOpen()
    await drawer.set({ momentum })
    await app.frames()
    await drawer.call('close')
    await drawer.expectClosed()
  }
}

/** For each mistake, what is said and the ways of making it. */
const mistakes = {
  'percentages as numbers': [
    /\[50, 100\] are pixels.*\["50%", "100%"\]/,
    withOptions({ snapPoints: [50, 100] }),
    withOptions({ snapPoints: { [WIDE]: [0, 50, 100], default: [] } }),
  ],
  'an index as a point': [
    /a point and not an index.*snapToIndex/,
    withOptions({ snapPoints: [0.25, 0.5, 0.9], snapPoint: 1 }),
    withOptions({ snapPoints: [0.5, 1], defaultSnapPoint: 0 }),
    withOptions({ snapPoints: [0.25, 0.5, 1], modalFrom: 2 }),
  ],
  'a query that can never match': [
    /media query ".*" in \w+ can never match/,
    withOptions({ direction: { md: 'top' } }),
    withOptions({ snapPoints: { 'max-width: 768px': [0.5] } }),
    withOptions({ snapPoints: { '(max-width: 768)': [0.5] } }),
    withOptions({ snapPoints: { 'screen and (max-widht: 768px)': [0.5] } }),
    withOptions({ snapPoints: { '(min-width: 900px) and (max-width: 600px)': [0.5] } }),
  ],
  'a length that CSS rejects': [
    /CSS rejects the snap point "calc.*spaces around/,
    withOptions({ snapPoints: ['calc(100dvh-4rem)'] }),
    withOptions({ snapPoints: [0.5, 'calc(var(--tall, 100%) - 64)', 'calc(100% -var(--bar))'] }),
  ],
  'one list of points for both axes': [
    /direction changes axis.*snapPoints by media query/,
    withOptions({ direction: { [WIDE]: 'right', default: 'bottom' }, snapPoints: [0.5, 1] }),
    withOptions({ direction: { [WIDE]: 'end' }, snapPoints: [0.5, 1] }),
  ],
  'cancel() after an await': [
    /cancel\(\) was called after onOpenChange had returned/,
    withOptions({ onOpenChange: async (_, { cancel }) => (await null, cancel()) }),
  ],
  'a variant with no theme': [
    /variant "floating".*theme\.css/,
    { parts: { content: { variant: 'floating' } } },
  ],
  'a dialog with no name': [/no name.*Title.*aria-label/, { parts: { title: false } }],
}

for (const [name, [message, ...scenarios]] of Object.entries(mistakes)) {
  for (const [index, scenario] of scenarios.entries()) {
    test(`${name} gets one warning in development: ${index + 1}`, unless(!index), async ({ app }) => {
      // The element's own way to refuse is the event's preventDefault, which its fixture's `cancel` calls.
      const expected =
        app.kind === 'element' && /cancel/.test(name) ? /preventDefault\(\) was called after/ : message
      app.expectProblem(expected)
      await use(app, scenario)
      await eventually(() => app.problems).toEqual([expect.stringMatching(expected)])
    })
  }
}

test('a media that can never match is told of though the drawer never opens', async ({ app }) => {
  app.expectProblem(/"max-width: 768px" in media can never match/)
  await app.load(withOptions({ media: 'max-width: 768px' }))
})

test('each drawer gets its own warning, also for a mistake that comes later', exhaustive, async ({ app }) => {
  app.expectProblem(/are pixels/)
  await app.load({ drawers: [withOptions({ id: 'one', snapPoints: [50, 100] }), withOptions({ id: 'two' })] })
  await app.drawer('b').set({ snapPoints: [25, 75] })
  await eventually(() => app.problems).toEqual([
    expect.stringContaining('one'),
    expect.stringContaining('two'),
  ])
})

const correct = [
  withOptions({ snapPoints: [80, 1], snapPoint: 1 }),
  withOptions({ snapPoints: ['50%', '100%'], defaultSnapPoint: 1 }),
  withOptions({ snapPoints: [0, 100, 400], modalFrom: 400 }),
  withOptions({
    snapPoints: ['calc(var(--rows, 4) * var(--row, 50px) + env(safe-area-inset-bottom))', 'min(50%, 20rem)'],
  }),
  withOptions({ direction: { [WIDE]: 'center', default: 'bottom' }, snapPoints: [0.5, 1] }),
  withOptions({
    media: 'screen and (100px <= width), print',
    direction: {
      print: 'top',
      'only screen and (orientation: landscape)': 'top',
      'not all and (hover: none)': 'top',
    },
    snapPoints: { '((min-width: 900px) or (hover))': [], '(min-width: 600px) and (max-width: 900px)': [] },
  }),
  withOptions({ onSnapPointChange: (_, { cancel }) => cancel() }),
  { parts: { title: false, content: { 'aria-label': 'Filters', variant: 'floating', unstyled: true } } },
]

for (const [index, scenario] of correct.entries()) {
  test(`what is correct gets no warning: ${index + 1}`, exhaustive, async ({ app }) => {
    await use(app, scenario)
    expect(app.problems).toEqual([])
  })
}

test.describe(() => {
  test.use({ build: 'default' })

  test('the default build is silent', exhaustive, async ({ app }) => {
    await use(app, {
      options: { snapPoints: [50, 100] },
      parts: { title: false, content: { variant: 'floating' } },
    })
    expect(app.problems).toEqual([])
  })
})
