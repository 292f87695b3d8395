import { expect } from '../harness/index.ts'
import { backButton, keyboards } from '../support/keyboard.ts'

/** Someone with a phone, on "Check this device". */
export class Person {
  constructor(app) {
    Object.assign(this, { app, page: app.page, finger: app.finger })
    this.sheet = app.page.locator('.sheet')
    this.outcome = app.page.locator('#outcome')
  }

  async tap(locator) {
    await locator.scrollIntoViewIfNeeded()
    await this.finger.tap(await this.pointOn(locator))
  }

  press = (name) => this.tap(this.page.getByRole('button', { name }))

  async pointOn(locator) {
    const { x, y, width, height } = await locator.boundingBox()
    return { x: x + width / 2, y: y + height / 2 }
  }

  /** Puts a finger on the `title`, on the `list` at its start or its `end`, or `outside`, once the drawer rests. */
  async touch(place) {
    await expect(this.sheet).toHaveAttribute('data-phase', 'open')
    const { y } = await this.sheet
      .locator(`[data-drawer-${place === 'title' ? 'title' : 'body'}]`)
      .boundingBox()
    await this.finger.down({ x: 120, y: { outside: 200, end: 760 }[place] ?? y + 12 })
  }

  /** Each move is a frame, as on a real screen. */
  move = (by, options) => this.finger.move(by, { steps: 10, each: () => this.app.frames(1), ...options })

  async pull(place, y) {
    await this.touch(place)
    await this.move({ y })
    await this.finger.release()
  }

  async flick(place, y) {
    await this.touch(place)
    await this.move({ y }, { speed: 2, steps: 5 })
    await this.finger.up()
  }

  /** Opens the current task's drawer, does `act`, and waits for what the page says to that. */
  async attempt(title, act = ways[title]) {
    await expect(this.page.locator('#task-title')).toHaveText(title)
    await this.outcome.evaluate((outcome) => outcome.replaceChildren())
    this.back = await backButton(this.app)
    await this.press('Open the drawer')
    await expect(this.sheet).toBeAttached()
    await act(this)
    await expect(this.outcome).not.toBeEmpty()
    return this.outcome.textContent()
  }

  choose = (title) =>
    this.tap(this.page.locator('#tasks button').filter({ hasText: new RegExp(`^${title}`) }))
}

/** Waits until the page has had more than its time, and its frames, to see that nothing moves. */
const linger = ({ page }) =>
  page.evaluate(async () => {
    const top = () => document.querySelector('.sheet')?.getBoundingClientRect().top
    for (let still = 0, last; still < 45; last = top()) {
      await probe.frame()
      still = top() === last ? still + 1 : 0
    }
  })

/** How each task is done as asked, in the page's order. */
export const ways = {
  Follow: (person) => person.pull('title', 160),
  Flick: (person) => person.flick('title', 130),
  async 'Pull at a slant'(person) {
    await person.touch('title')
    await person.move({ x: 16, y: 13 }, { steps: 1 })
    await person.move({ x: 20, y: 160 })
    await person.finger.release()
  },
  async 'Rest, then pull'(person) {
    await person.touch('title')
    person.finger.rest(2000)
    await person.move({ y: 160 })
    await person.finger.release()
  },
  async Catch({ app, finger }) {
    await app.freeze()
    await app.drawer().seek(2000)
    await finger.down({ x: 120, y: 790 })
    await app.thaw()
    await app.frames(40)
    finger.rest(1000)
    await finger.up()
  },
  'From the list to the drawer': (person) => person.pull('list', 260),
  'From the drawer to the list': (person) => person.pull('end', -280),
  'Fling the list': (person) => person.flick('list', 200),
  'The page holds still': (person) => person.pull('outside', -150),
  async 'The keyboard'(person) {
    const setKeyboard = (height) => keyboards['shrinks the visual viewport'](person.app, height)
    await expect(person.sheet).toHaveAttribute('data-phase', 'open')
    await person.tap(person.sheet.getByRole('textbox'))
    await expect(person.sheet.getByRole('textbox')).toBeFocused()
    await setKeyboard(336)
    await linger(person)
    if (await person.sheet.count()) await person.press(/^Close$/)
    await expect(person.sheet).toBeHidden()
    await setKeyboard(0)
    await person.page.evaluate(() => delete visualViewport.height)
  },
  async 'Tap outside'(person) {
    await person.touch('outside')
    await person.finger.up()
  },
  async Back(person) {
    await expect(person.sheet).toHaveAttribute('data-phase', 'open')
    await person.back()
  },
  async Rotate({ page, sheet, outcome }) {
    await expect(sheet).toHaveAttribute('data-phase', 'open')
    await page.setViewportSize({ width: 800, height: 390 })
    await expect(outcome).not.toBeEmpty()
    await page.setViewportSize({ width: 390, height: 800 })
  },
}
