import { readFileSync } from 'node:fs'
import { tailwind } from '../support/tailwind.ts'

/** vaul's callbacks, and its refusal to drag, run on timers of 500 ms. One set after them fires after them. */
const VAUL_TIMERS_MS = 560
/** vaul takes a drag's speed from the wall clock. Held this long, a short drag is no flick. */
const VAUL_HOLD_MS = 300

/** vaul's Handle ignores a tap once a timer of 250 ms has fired, which on a stalled machine any tap outlasts. */
function dropLongPressTimer() {
  const { setTimeout } = window
  window.setTimeout = (task, ms, ...args) => (ms === 250 ? 0 : setTimeout(task, ms, ...args))
}

const source = (name) =>
  readFileSync(new URL(`../../packages/react/test/vaul/${name}.tsx`, import.meta.url), 'utf8')
let css

export const FULL_HEIGHT = 'fixed inset-x-0 bottom-0 h-full max-h-[97%]'
export const FULL = {
  bottom: FULL_HEIGHT,
  top: 'fixed inset-x-0 top-0 h-full',
  left: 'fixed inset-y-0 left-0 w-full',
  right: 'fixed inset-y-0 right-0 w-[90%]',
}
export const FLOATING = 'fixed inset-y-2 right-2 w-[300px] [--initial-transform:calc(100%_+_40px)]'
export const CONTAINED = 'absolute inset-x-0 bottom-0 h-full'

/** Shows one of packages/react/test/vaul/fixtures.tsx on `'vaul'` or on `'ours'`, and returns the hands to work it. */
export async function showVaulApp(app, library, fixture, props = {}) {
  const { page, finger } = app
  const pause = (ms) =>
    library === 'vaul' && page.evaluate((ms) => new Promise((done) => setTimeout(done, ms)), ms)
  const classes = [source('fixtures'), source('shadcn'), ...Object.values(FULL), FLOATING, CONTAINED].join(
    ' ',
  )
  css ??= tailwind[4](classes.replace(/[\s"'`]+/g, ' '))

  const user = {
    page,
    app,
    rect: (name) => page.evaluate((name) => part(name) && probe.rect(part(name)), name),
    isOpen: () => page.evaluate(() => part('content')?.dataset.state === 'open'),
    focused: () => page.evaluate(() => document.activeElement.dataset.part),
    /** The calls since it was last asked; only those that match, if given a pattern. */
    calls: async (only = /./) =>
      (await page.evaluate(() => calls.splice(0))).filter(([name]) => only.test(name)),
    names: async (only) => (await user.calls(only)).map(([name]) => name),

    async rest() {
      await app.frames()
      await pause(VAUL_TIMERS_MS)
      await page.evaluate(async () => {
        for (let still = 0; still < 3; await probe.frame())
          still = document.getAnimations().length ? 0 : still + 1
      })
    },

    /** The middle of a part. For an overlay, a point of it that no drawer covers. */
    at: (name) =>
      page.evaluate((name) => {
        const { left, top, width, height } = probe.rect(part(name))
        const shares = /overlay|page$/.test(name) ? [0.05, 0.95] : [0.5]
        const points = shares.map((share) => ({ x: left + width * share, y: top + height * share }))
        const { x, y } =
          points.find(({ x, y }) => document.elementFromPoint(x, y) === part(name)) ?? points[0]
        return { x: Math.round(x), y: Math.round(y) }
      }, name),

    async tap(name) {
      await finger.tap(await user.at(name))
      await app.frames()
      // vaul's Handle acts 120 ms later, and only then starts the other timers.
      if (name === 'handle') {
        await pause(150)
        // A tap leaves it hovered, until Chromium happens to look where the mouse is.
        await page.mouse.move(1, 1)
      }
      await user.rest()
    },

    async press(key) {
      await page.keyboard.press(key)
      await user.rest()
    },

    /** Drags slowly, and stays down. */
    async pull(name, by, steps = 4) {
      await finger.down(await user.at(name))
      await finger.move(by, { steps })
      await app.frames()
    },

    async release(hold = VAUL_HOLD_MS) {
      await pause(hold)
      await finger.release()
      await user.rest()
    },

    async drag(name, by) {
      await user.pull(name, by)
      await user.release()
    },

    /** Changes the state of the `controlled` fixture. */
    async set(setter, value) {
      await page.evaluate(([setter, value]) => control[setter](value), [setter, value])
      await user.rest()
    },
  }

  await app.visit(library === 'vaul' ? 'vaul-real' : 'vaul-alias')
  if (library === 'vaul') await page.evaluate(dropLongPressTimer)
  await page.addStyleTag({ content: await css })
  await page.evaluate(([fixture, props]) => mount(fixture, props), [fixture, props])
  await page.locator('[data-part=page]').waitFor()
  return user
}
