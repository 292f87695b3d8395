import { expect, test } from '../harness/index.ts'

const ids = ['cart', 'address', 'country']

async function openAll(app) {
  await app.visit('stack')
  await app.page.evaluate(() => {
    window.seen = []
    window.unsubscribe = drawers.subscribe((all) => seen.push(all.map(({ id }) => id).join()))
  })
  for (const id of ids) {
    await app.drawer(id).part('trigger').tap()
    await app.drawer(id).expectOpen()
  }
}

test('drawers lists the open ones, lowest first, and works each by its id', async ({ app, page }) => {
  await openAll(app)
  const read = () => page.evaluate(() => [drawers.all.map(({ id }) => id), drawers.top.id])
  expect(await read()).toEqual([ids, 'country'])
  expect(await page.evaluate(() => drawers.get('missing'))).toBeUndefined()

  await page.evaluate(() => drawers.get('country').snapTo(1))
  await app.drawer('country').expectOpen(800)
  await page.evaluate(() => drawers.top.close())
  await app.drawer('country').expectClosed()
  expect(await read()).toEqual([['cart', 'address'], 'address'])
})

test('drawers.closeAll goes from the top down, and subscribers hear until they stop', async ({
  app,
  page,
}) => {
  await openAll(app)
  await page.evaluate(() => drawers.closeAll())
  await app.drawer('cart').expectClosed()
  const changes = ['cart', 'cart,address', 'cart,address,country', 'cart,address', 'cart', '']
  expect(await page.evaluate(() => [seen, drawers.top])).toEqual([changes, undefined])

  await page.evaluate(() => unsubscribe())
  await app.drawer('cart').open()
  expect(await page.evaluate(() => seen)).toEqual(changes)
})
