import { expect, test } from '../harness/index.ts'
import { tailwind } from '../support/tailwind.ts'
import { unless } from './scenarios.ts'

const content = 'bg-[#123456] rounded-none h-96 max-h-80 z-[70] inset-x-4'
const overlay = 'bg-[#654321] z-[60] inset-2'

for (const version of [3, 4]) {
  test.describe(`under Tailwind ${version}`, unless(version === 4), () => {
    let css
    test.beforeAll(async () => {
      css = await tailwind[version](`${content} ${overlay} h-64`)
    })

    async function open(app, scenario) {
      const drawer = await app.load(scenario)
      await app.page.addStyleTag({ content: css })
      await drawer.open()
      return drawer
    }

    test("a user's classes win without !important", async ({ app }) => {
      expect(css).not.toMatch(/(background-color|border-radius|height|z-index)[^;{}]*!important/)
      const drawer = await open(app, { parts: { content: { class: content }, overlay: { class: overlay } } })
      const styles = (part, names) => Promise.all(names.map((name) => drawer.style(part, name)))
      expect(await styles('content', ['background-color', 'border-top-left-radius', 'z-index'])).toEqual([
        'rgb(18, 52, 86)',
        '0px',
        '70',
      ])
      expect(await drawer.rect()).toMatchObject({ left: 16, right: 374, height: 320, bottom: 800 })
      expect(await styles('overlay', ['background-color', 'z-index'])).toEqual(['rgb(101, 67, 33)', '60'])
      expect(await drawer.rect('overlay')).toMatchObject({ left: 8, top: 8, right: 382, bottom: 792 })

      await drawer.update({ parts: { content: { class: 'h-64' } } })
      await drawer.expectOpen(256)
    })

    test('its reset breaks nothing', async ({ app }) => {
      const drawer = await open(app, {
        options: { snapPoints: [0.5, 1] },
        body: [{ type: 'rows' }],
        footer: [{ text: 'Footer' }],
      })
      await drawer.expectOpen(400)
      expect(await drawer.style('content', 'background-color')).toBe('rgb(255, 255, 255)')
      expect((await drawer.rect('footer')).bottom).toBeNear(800)
      await drawer.scrollTo(10_000)
      expect((await drawer.rect('#row-39')).bottom).toBeLessThanOrEqual((await drawer.rect('footer')).top + 1)
      await drawer.pull(300)
      await drawer.expectOpen(800)

      await drawer.set({ direction: 'center', snapPoints: undefined })
      await drawer.expectOpen()
      const { left, right, top, bottom } = await drawer.rect()
      expect([left + right, top + bottom]).toEqual([expect.toBeNear(390), expect.toBeNear(800)])
    })
  })
}
