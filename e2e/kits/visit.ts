import { test as base, eventually, expect } from '../harness/index.ts'
import { expectPageInert, isExposed } from '../support/page.ts'

export const test = base.extend({
  async app({ app }, use) {
    await use(app)
    // Several kits hide the page before they take focus from it, with or without a drawer.
    app.problems = app.problems.filter((text) => !text.startsWith('Blocked aria-hidden'))
  },
})

/** One kit's page, as a person meets it. Things are found by the text that they show. */
export class Visit {
  static async start(app, kit, query) {
    await app.goto(`/${kit}/`, query)
    const visit = new Visit(app, query)
    await expect(visit.text('The page')).toBeVisible()
    await app.frames()
    visit.before = await visit.pageState()
    return visit
  }

  constructor(app, { variant }) {
    Object.assign(this, { app, page: app.page, drawer: app.drawer(), modal: variant !== 'non-modal' })
  }

  /** What shows this text, other than as the value of a field. */
  text = (text) =>
    this.page
      .getByText(text, { exact: true })
      .and(this.page.locator(':not([role=spinbutton], [role=combobox], :has(> input))'))
      .filter({ visible: true })
      .last()

  chosen = () => this.page.evaluate(() => stage.chosen)

  /** Kits attach listeners in timers and at the ends of transitions. */
  settle = () =>
    this.page.evaluate(async () => {
      const moves = ({ playState, effect }) => playState === 'running' && effect.getTiming().iterations === 1
      for (let still = 0; still < 4; await probe.frame())
        still = document.getAnimations().some(moves) ? 0 : still + 1
      await new Promise((done) => setTimeout(done))
    })

  /** The middle of something, once a press there would reach it. */
  async reach(locator) {
    await expect(locator).toBeVisible()
    await this.settle()
    const find = (element) => {
      const { left, top, width, height } = element.getBoundingClientRect()
      const point = { x: left + width / 2, y: top + height / 2 }
      const hit = document.elementFromPoint(point.x, point.y)
      return { point, covered: !element.contains(hit) && hit?.cloneNode().outerHTML }
    }
    await eventually(async () => (await locator.evaluate(find)).covered, `what covers ${locator}`).toBe(false)
    return (await locator.evaluate(find)).point
  }

  async tap(target) {
    await this.app.finger.tap(await this.reach(typeof target === 'string' ? this.text(target) : target))
  }

  /** On Overlay, or on whatever a kit has put over it. */
  async tapOutside() {
    await this.settle()
    await this.app.finger.tap({ x: 385, y: 70 })
  }

  async press(...keys) {
    for (const key of keys) {
      await this.settle()
      await this.page.keyboard.press(key)
    }
  }

  async type(locator, text) {
    await this.tap(locator)
    await expect(locator).toBeFocused()
    await this.page.keyboard.type(text)
    await expect(locator).toHaveValue(text)
  }

  async openDrawer() {
    await this.page.evaluate(() => (stage.log = []))
    await this.tap('Open the drawer')
    await this.drawer.expectOpen()
  }

  /** The drawer is open and live, and was never asked to close. */
  async expectDrawerHolds() {
    await this.settle()
    expect(await this.drawer.openChanges()).toEqual([])
    await this.drawer.expectOpen()
    await eventually(() => isExposed(this.app, 'The drawer'), 'the drawer is exposed').toBe(true)
    if (this.modal) await expectPageInert(this.app)
  }

  pageState = () =>
    this.page.evaluate(() =>
      [...document.querySelectorAll('html, body, #root, main, h1')].map((element) => {
        const { overflow, pointerEvents, paddingRight } = getComputedStyle(element)
        return [element.localName, element.inert, element.ariaHidden, overflow, pointerEvents, paddingRight]
      }),
    )

  async expectPageRestored() {
    await this.drawer.expectClosed()
    await eventually(this.pageState).toEqual(this.before)
    await this.tap('On the page')
    await eventually(async () => (await this.chosen()).at(-1)).toBe('On the page')
  }
}
