import { eventually, expect, test } from '../harness/index.ts'

for (const kind of ['react', 'vue', 'svelte', 'solid']) {
  test.describe(() => {
    test.use({ kind })

    test(`a ref on Root is the drawer's controller: ${kind}`, async ({ app, page }) => {
      const drawer = await app.load({ options: { snapPoints: [200, 400] } })
      await page.evaluate(() => {
        window.controller = stage.drawers.a.controller
        window.phases = new Set()
        controller.subscribe(({ phase }) => phases.add(phase))
        controller.open()
      })
      await drawer.expectOpen(200)
      await page.evaluate(() => controller.snapToIndex(-1))
      await drawer.expectOpen(400)
      expect(await page.evaluate(() => [controller.state.snapPoint, controller.frame.visible])).toEqual([
        400, 400,
      ])

      await page.evaluate(() => controller.close('done'))
      await drawer.expectClosed()
      expect((await drawer.events('openChange')).at(-1)).toMatchObject({ reason: 'api', result: 'done' })
      await eventually(() => page.evaluate(() => [...phases])).toContain('closed')
    })
  })
}
