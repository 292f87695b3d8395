import decodeQR from 'qr/decode.js'
import { Person, ways } from '../device-check/person.ts'
import { runPhoneCommand, serveBreakable } from '../device-check/servers.ts'
import { expect, test } from '../harness/index.ts'
import { expectAccessible } from '../support/playground.ts'

test.use({ isolated: true })

const titles = Object.keys(ways)

/** Starts a server for one group, whose tests then share a worker. */
function serving(start) {
  const site = {}
  test.describe.configure({ mode: 'default' })
  test.beforeAll(async () => {
    test.setTimeout(180_000)
    Object.assign(site, await start())
  })
  test.afterAll(() => site.close?.())
  return site
}

/** What a camera sees of the printed code, in which a character is two squares and its ink is white. */
function photograph(output, scale = 6) {
  const lines = output.match(/[█▀▄][█▀▄ ]+/g)
  const [width, height] = [lines[0].length * scale, lines.length * 2 * scale]
  const data = new Uint8Array(width * height * 3).map((_, index) => {
    const [x, y] = [(index / 3) % width, index / 3 / width].map((px) => Math.floor(px / scale))
    return (y % 2 ? '█▄' : '█▀').includes(lines[y >> 1][x]) ? 255 : 0
  })
  return { width, height, data }
}

test.describe('npm run phone', () => {
  const site = serving(runPhoneCommand)

  test('prints a QR code for the page, and serves the playground that links to it', async ({ page }) => {
    expect(site.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/check\.html$/)
    expect(decodeQR(photograph(site.output))).toBe(site.url)
    await page.goto(new URL('.', site.url).href)
    await page.getByRole('link', { name: 'Check this device' }).click()
    await expect(page).toHaveURL(site.url)
    await expectAccessible(page)
  })

  test.describe(() => {
    test.use({ device: 'android' })

    test('every task passes, the report names the browser, and nothing is sent', async ({ app, page }) => {
      test.setTimeout(180_000)
      await page.goto(site.url, { waitUntil: 'networkidle' })
      const requests = []
      page
        .on('request', (request) => requests.push(request.url()))
        .on('websocket', (socket) => requests.push(socket.url()))
      const person = new Person(app)
      for (const title of titles) expect.soft(await person.attempt(title)).toContain(`${title}: passed.`)

      const report = await page.getByRole('textbox', { name: 'Report' }).inputValue()
      expect(report).toMatch(/^Drawer on Chrome \d+ on Android\n13 passed, 0 failed, 0 skipped\n/)
      await expectAccessible(page)
      await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
      await person.press('Copy the report')
      await expect(person.outcome).toHaveText('The report is copied.')
      expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(report)
      expect(requests.filter((url) => !url.endsWith('/icon.svg'))).toEqual([])
    })
  })

  test.describe(() => {
    test.use({ device: 'iphone' })

    test('on an iPhone over plain HTTP it leaves out Back, survives a reload, and still copies', async ({
      app,
      page,
    }) => {
      await page.addInitScript(() => {
        window.secureClipboard = navigator.clipboard
        delete Navigator.prototype.clipboard
      })
      await page.goto(site.url)
      const person = new Person(app)
      await person.choose('Tap outside')
      expect(await person.attempt('Tap outside')).toContain('passed.')
      await page.reload()
      for (const title of titles.filter((title) => !['Tap outside', 'Back'].includes(title))) {
        await expect(page.locator('#task-title')).toHaveText(title)
        await person.press(/^Skip/)
      }
      await person.press('Copy the report')
      await expect(person.outcome).toHaveText('The report is copied.')
      await page.context().grantPermissions(['clipboard-read'])
      const report = await page.evaluate(() => secureClipboard.readText())
      expect(report).toMatch(/^Drawer on Safari [\d.]+ on iPhone\n1 passed, 0 failed, 12 skipped\n/)
      expect(report).toContain('[skipped] Back: This browser does not tell a page of Back.')

      await person.press('Start again')
      await expect(page.locator('#task-title')).toHaveText('Follow')
    })
  })
})

test.describe('Check this device', () => {
  const site = serving(serveBreakable)

  async function start(app, title, sabotage?) {
    await app.page.goto(site.url)
    if (sabotage) await app.page.evaluate(`void (window.sabotage = ${sabotage})`)
    const person = new Person(app)
    await person.choose(title)
    return person
  }

  const stuck = () => ({ draggable: false })
  const faults = {
    ...Object.fromEntries(titles.slice(0, titles.indexOf('Fling the list')).map((title) => [title, stuck])),
    'Fling the list': (sheet, drawer) =>
      sheet.addEventListener('scroll', ({ target }) => target.scrollTop < 300 && drawer().close(), true),
    'The page holds still': () => ({ lockScroll: false, overlay: false }),
    'The keyboard': () => ({ avoidKeyboard: false }),
    'Tap outside': () => ({ closeOnOutsideClick: false }),
    Rotate: () => ({ snapPoints: ['560px'] }),
  }

  for (const [title, sabotage] of Object.entries(faults)) {
    test(`"${title}" fails on a broken drawer`, async ({ app }) => {
      const person = await start(app, title, sabotage)
      expect(await person.attempt(title)).toContain(`${title}: failed.`)
    })
  }

  test('"Back" fails when the browser goes back, and the page stays', async ({ app, page }) => {
    const person = await start(app, 'Back')
    expect(await person.attempt('Back', () => page.goBack())).toBe(
      'Back: failed. The browser went back a page.',
    )
    await expect(page).toHaveURL(site.url)
  })

  test('a task that is not done as asked is asked for again', async ({ app }) => {
    const person = await start(app, 'Follow')
    for (const [title, act] of [
      ['Follow', (person) => person.pull('title', 50)],
      ['Flick', ways.Follow],
      ['Pull at a slant', ways.Follow],
      ['Rest, then pull', ways.Follow],
      ['Back', ways['Tap outside']],
    ]) {
      await person.choose(title)
      expect(await person.attempt(title, act)).toMatch(/^Once more\./)
    }
    await expect(app.page.getByRole('progressbar')).toHaveAttribute('value', '0')
  })

  test('a person can fail a task, and the report says that it was not measured', async ({ app, page }) => {
    const person = await start(app, 'Follow')
    const outcome = await person.attempt('Follow', async () => {
      await expect(person.sheet).toHaveAttribute('data-phase', 'open')
      await expectAccessible(page)
      await person.press('It did not work')
    })
    expect(outcome).toBe('Follow: failed. Reported by the person, not measured.')
  })
})
