// One test for each row of the table of differences in docs/migrating-from-vaul.md.
import { readFileSync } from 'node:fs'
import { expect, FAST, test } from '../harness/index.ts'
import { backButton, setVisualViewport } from '../support/keyboard.ts'
import { FULL_HEIGHT, showVaulApp } from './vaul-app.ts'

const topics = []

/** `observe` gets a function that shows a fixture, and returns what it saw. */
function differs(topic, observe, expected, device = 'phone') {
  topics.push(topic)
  test.describe(() => {
    test.use({ device })
    test(topic, async ({ app }) => {
      const seen = {}
      for (const library of ['vaul', 'ours']) {
        const show = async (fixture, props?) => {
          const user = await showVaulApp(app, library, fixture, props)
          await (props?.opened ? user.tap('trigger') : app.frames())
          return user
        }
        seen[library] = await observe(show, app)
      }
      expect(seen).toEqual(expected)
    })
  })
}

const open = (root?, props?) => ({ root, ...props, opened: true })
const snapping = (root?) => open({ snapPoints: [0.5, 1], ...root }, { place: FULL_HEIGHT })
const topOf = async (user, name = 'content') => Math.round((await user.rect(name)).top)
const widthOf = async (user) => Math.round((await user.rect('content')).width)

/** vaul times gestures by `Date`. Stopping it shows what a person sees who is quicker than a loaded machine. */
const stopClock = (page) =>
  page.evaluate(() => {
    const now = Date.now()
    window.Date = class extends Date {
      constructor() {
        super(now)
      }
    }
  })

differs(
  'Dragging while it opens',
  async (show, { page }) => {
    const user = await show('sheet')
    await stopClock(page)
    await user.tap('trigger')
    await user.pull('blank', { y: 80 })
    const follows = (await topOf(user)) > 450
    await user.release(0)
    return follows
  },
  { vaul: false, ours: true },
)

differs(
  'A flick after a pause',
  async (show, { finger, page }) => {
    const user = await show('sheet', open({ closeThreshold: 0.9 }))
    await finger.down(await user.at('blank'))
    await page.evaluate(() => new Promise((done) => setTimeout(done, 400)))
    await finger.move({ y: 80 }, { speed: FAST })
    await finger.up()
    await user.rest()
    return user.isOpen()
  },
  { vaul: true, ours: false },
)

differs(
  'A slow drag below the first snap point',
  async (show) => {
    const user = await show('sheet', snapping())
    await user.pull('title', { y: 300 })
    await user.release(900)
    return user.isOpen()
  },
  { vaul: true, ours: false },
)

differs(
  'Scrolling a list to its edge',
  async (show, { page }) => {
    const user = await show('list', open({}, { place: FULL_HEIGHT }))
    await page.evaluate(() => (part('list').scrollTop = 100))
    await user.pull('list', { y: 320 }, 16)
    const follows = (await topOf(user)) > 200
    await user.release(0)
    return follows
  },
  { vaul: false, ours: true },
)

differs(
  'Dragging Overlay',
  async (show) => {
    const user = await show('sheet', open())
    await user.drag('overlay', { y: 200 })
    return user.isOpen()
  },
  { vaul: true, ours: false },
)

differs(
  'A mouse over text',
  async (show, { mouse, page }) => {
    const user = await show('sheet', open())
    const { left, top } = await user.rect('description')
    await mouse.down({ x: left + 2, y: top + 12 })
    await mouse.move({ x: 150 })
    await mouse.release()
    return page.evaluate(() => String(getSelection()))
  },
  { vaul: '', ours: 'Description' },
  'desktop',
)

differs(
  'A context menu during a drag',
  async (show, { cdp, mouse }) => {
    const user = await show('sheet', open())
    await mouse.down(await user.at('blank'))
    await mouse.move({ y: 250 })
    const press = { ...mouse.at, button: 'right', buttons: 3, clickCount: 1 }
    await cdp.send('Input.dispatchMouseEvent', { type: 'mousePressed', ...press })
    await cdp.send('Input.dispatchMouseEvent', { type: 'mouseReleased', ...press, buttons: 1 })
    await mouse.up()
    await user.rest()
    return user.isOpen()
  },
  { vaul: false, ours: true },
  'desktop',
)

differs(
  'Reduced motion',
  async (show, { page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' })
    await show('sheet')
    return page.evaluate(async () => {
      part('trigger').click()
      while (!part('content')) await probe.frame()
      return part('content').getAnimations().length > 0
    })
  },
  { vaul: true, ours: false },
)

differs(
  'Focus on opening',
  async (show) => {
    const user = await show('sheet')
    await user.tap('trigger')
    return user.focused()
  },
  { vaul: 'trigger', ours: 'content' },
)

differs(
  'The page behind a modal drawer',
  async (show, { page }) => {
    await show('sheet', open())
    return page.evaluate(() => ({
      inert: !!part('page-button').closest('[inert]'),
      hidden: !!part('page-button').closest('[aria-hidden]'),
      pointerEvents: document.body.style.pointerEvents,
    }))
  },
  {
    vaul: { inert: false, hidden: true, pointerEvents: 'none' },
    ours: { inert: true, hidden: false, pointerEvents: '' },
  },
)

differs(
  'The page beside a non-modal drawer',
  async (show, { page }) => {
    await show('sheet', open({ modal: false }))
    return page.getByRole('button', { name: 'On the page' }).count()
  },
  { vaul: 0, ours: 1 },
)

differs(
  "A press on another library's popup",
  async (show, { page }) => {
    const user = await show('sheet', open())
    await page.evaluate(() =>
      document.body.insertAdjacentHTML(
        'beforeend',
        '<p data-part="toast" style="position:fixed;top:0;pointer-events:auto">Saved</p>',
      ),
    )
    await user.tap('toast')
    return user.isOpen()
  },
  { vaul: false, ours: true },
)

differs(
  "Android's Back",
  async (show, app) => {
    const user = await show('sheet')
    const back = await backButton(app)
    await user.tap('trigger')
    await back()
    await user.rest()
    return user.isOpen()
  },
  { vaul: true, ours: false },
)

differs(
  'After the on-screen keyboard',
  async (show, app) => {
    const user = await show('form', open())
    await app.page.evaluate(() => part('field').focus())
    for (const height of [500, 800]) await setVisualViewport(app, { height })
    await user.rest()
    return app.page.evaluate(() => part('content').style.height)
  },
  { vaul: '400px', ours: '' },
)

differs(
  'Closing through `open`',
  async (show) => {
    const user = await show('controlled', { root: { snapPoints: [0.5, 1] }, place: FULL_HEIGHT })
    await user.page.evaluate(() => (control.setOpen(true), control.setPoint(1)))
    await user.rest()
    await user.calls()
    await user.set('setOpen', false)
    return user.calls(/^(onAnimationEnd|setActiveSnapPoint|onOpenChange)$/)
  },
  {
    vaul: [],
    ours: [
      ['setActiveSnapPoint', 0.5],
      ['onAnimationEnd', false],
    ],
  },
)

differs(
  '`onRelease`',
  async (show, { finger, page }) => {
    const user = await show('sheet', snapping())
    await user.calls()
    await user.tap('title')
    await stopClock(page)
    await finger.down(await user.at('title'))
    await finger.move({ y: 150 }, { speed: FAST })
    await finger.up()
    await user.rest()
    return (await user.calls(/^on(Release|OpenChange)$/)).map((call) => `${call[0]} ${call.at(-1)}`)
  },
  {
    vaul: ['onRelease true', 'onRelease true', 'onOpenChange false'],
    ours: ['onOpenChange false', 'onRelease false'],
  },
)

differs(
  'The event of `onDrag` and `onRelease`',
  async (show, { page }) => {
    const user = await show('sheet', open())
    await user.drag('blank', { y: 40 })
    return page.evaluate(() => lastDrag.nativeEvent.type)
  },
  { vaul: 'pointermove', ours: 'touchmove' },
)

differs(
  '`onCloseAutoFocus`',
  async (show, { page }) => {
    const user = await show('sheet', open())
    await user.app.freeze()
    await page.keyboard.press('Escape')
    await user.app.frames(5)
    const calls = await user.names(/^onCloseAutoFocus$/)
    await user.app.thaw()
    return calls
  },
  { vaul: [], ours: ['onCloseAutoFocus'] },
)

differs(
  '`onFocusOutside`',
  async (show, { page }) => {
    const user = await show('sheet', open({ modal: false }))
    await page.evaluate(() => part('page-button').focus())
    return user.names(/^onFocusOutside$/)
  },
  { vaul: [], ours: ['onFocusOutside'] },
)

differs(
  "Content's `onPointerDown` and `onPointerMove` with `handleOnly`",
  async (show) => {
    const user = await show('handle only')
    await user.tap('trigger')
    await user.tap('blank')
    return user.names(/^onPointerDown$/)
  },
  { vaul: [], ours: ['onPointerDown'] },
)

differs(
  'A tap on Handle, not dismissible and with no snap points',
  async (show) => {
    const user = await show('sheet', open({ dismissible: false }))
    await user.tap('handle')
    return user.isOpen()
  },
  { vaul: false, ours: true },
)

differs(
  "A snap point such as `'50%'` or `'20rem'`",
  async (show) => {
    const user = await show('sheet', snapping({ snapPoints: ['20rem', 1] }))
    return topOf(user)
  },
  { vaul: 24 + 800 - 20, ours: 24 + 800 - 320 },
)

differs(
  'An `activeSnapPoint` that is `null` or not in the list',
  async (show) => {
    const tops = []
    for (const activeSnapPoint of [null, 0.4])
      tops.push(await topOf(await show('sheet', snapping({ activeSnapPoint }))))
    return tops
  },
  { vaul: [24, 24], ours: [424, 424] },
)

differs(
  'A snap point that is no length, or is beyond the window',
  async (show, app) => {
    app.expectProblem(/a snap point must be a number or a CSS length, but one is "NaNpx"/)
    return topOf(await show('sheet', snapping({ snapPoints: ['NaNpx', '900px'], activeSnapPoint: '900px' })))
  },
  { vaul: 24 - 100, ours: 24 },
)

differs(
  "A NestedRoot's parent",
  async (show) => {
    const user = await show('nested with onClose')
    await user.tap('trigger')
    await user.tap('inner-trigger')
    await user.press('Escape')
    return widthOf(user)
  },
  { vaul: 390 - 16, ours: 390 },
)

differs(
  'A parent that closes under a nested drawer',
  async (show) => {
    const user = await show('nested')
    await user.tap('trigger')
    await user.tap('inner-trigger')
    await user.calls()
    await user.set('setOpen', false)
    return user.calls(/^inner onOpenChange$/)
  },
  { vaul: [], ours: [['inner onOpenChange', false]] },
)

differs(
  'The scaled background',
  async (show, { page }) => {
    const beside = await show('sheet', open({ shouldScaleBackground: true, direction: 'right' }))
    const top = await topOf(beside, 'page')
    const halfway = await show(
      'sheet',
      open(
        { shouldScaleBackground: true, snapPoints: [0.5, 1] },
        { place: 'fixed inset-x-0 bottom-0 h-full' },
      ),
    )
    const by = await page.evaluate(() =>
      part('page').style.scale ? 'scale' : part('page').style.transform && 'transform',
    )
    return { top, width: Math.round((await halfway.rect('page')).width), by }
  },
  { vaul: { top: 27, width: 390 - 26, by: 'transform' }, ours: { top: 14, width: 390 - 13, by: 'scale' } },
)

differs(
  '`defaultOpen`',
  async (show, { finger, page }) => {
    const user = await show('sheet', { root: { defaultOpen: true } })
    await user.rest()
    await finger.down(await user.at('blank'))
    await user.app.frames()
    const animate = await page.evaluate(() => part('content').dataset.vaulAnimate)
    await user.release(0)
    return animate
  },
  { vaul: 'true', ours: 'false' },
)

differs(
  '`forceMount` while closed',
  async (show, { page }) => {
    const user = await show('sheet', { forceMount: true })
    await user.rest()
    return page.evaluate(() => part('content').checkVisibility())
  },
  { vaul: true, ours: false },
)

differs(
  'Styles',
  async (show, { page }) => {
    await show('sheet', open())
    return page.evaluate(() =>
      [...document.querySelectorAll('style')].some((tag) =>
        tag.textContent.includes('@keyframes slideFromBottom'),
      ),
    )
  },
  { vaul: true, ours: false },
)

differs(
  'Your own `aria-describedby` beside a Description',
  async (show, { page }) => {
    await show('sheet', open({}, { content: { 'aria-describedby': 'mine' } }))
    return page.evaluate(() =>
      part('content').getAttribute('aria-describedby').replace(part('description').id, 'description'),
    )
  },
  { vaul: 'mine description', ours: 'mine' },
)

differs(
  'More attributes',
  async (show, { page }) => {
    await show('sheet', open())
    return page.evaluate(() =>
      ['data-phase', 'data-direction', 'aria-modal'].map((name) => part('content').getAttribute(name)),
    )
  },
  { vaul: [null, null, null], ours: ['open', 'bottom', 'true'] },
)

test('the migration page lists exactly these differences', () => {
  const page = readFileSync(new URL('../../docs/migrating-from-vaul.md', import.meta.url), 'utf8')
  const section = page.split('\n## ').find((text) => text.startsWith('What changes'))
  const listed = [...section.matchAll(/^\| (.+?) +\|/gm)].map(([, topic]) => topic)
  expect(listed.filter((topic) => !/^(Topic|-+)$/.test(topic))).toEqual(topics)
})

test('`fixed` keeps the top edge in place above the keyboard, and `repositionInputs={false}` does nothing', async ({
  app,
}) => {
  const place = 'fixed inset-x-0 bottom-0 h-[400px]'
  const cases = [
    [{}, [150, 550]],
    [{ fixed: true }, [400, 550]],
    [{ repositionInputs: false }, [400, 800]],
  ]
  for (const [root, edges] of cases) {
    const user = await showVaulApp(app, 'ours', 'form', { root, place })
    await user.tap('trigger')
    await app.page.evaluate(() => part('field').focus())
    for (const [height, [top, bottom]] of [
      [550, edges],
      [800, [400, 800]],
    ]) {
      await setVisualViewport(app, { height })
      await user.rest()
      expect(await user.rect('content'), JSON.stringify({ root, height })).toMatchObject({ top, bottom })
    }
  }
})
