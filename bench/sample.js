const MOVES = 60
const STEP_PX = 3
/** Where the top of a 600 px sheet rests. */
const REST_PX = 200
/** vaul refuses drags for 500 ms after it opens. Every scene gets the same wait, in which its entrance also ends. */
const OPEN_MS = 700

const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
const sheetTop = (page) => page.evaluate(() => document.querySelector('.sheet')?.getBoundingClientRect().top)

/** Opens, drags and reopens one scene in a fresh page. Returns the main thread's ms for each opening and for a move. */
export async function sample(context, url) {
  const page = await context.newPage()
  const cdp = await context.newCDPSession(page)
  const touch = (type, x, y) =>
    cdp.send('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x, y }] : [] })

  async function timed(work) {
    const read = async () =>
      (await cdp.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value *
      1000
    const before = await read()
    await work()
    return (await read()) - before
  }

  await page.goto(url)
  const trigger = await page.locator('.open').boundingBox()
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' })

  async function timeOpening() {
    await cdp.send('HeapProfiler.collectGarbage')
    await frames(page)
    const ms = await timed(async () => {
      await touch('touchStart', trigger.x + 10, trigger.y + 10)
      await touch('touchEnd')
      await frames(page)
      await page.waitForTimeout(OPEN_MS)
      await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)))
      await frames(page)
    })
    const top = await sheetTop(page)
    if (!(Math.abs(top - REST_PX) <= 1)) throw new Error(`${url} did not open: it rested at ${top} px.`)
    return ms
  }

  const open = await timeOpening()

  // On the title, where every library agrees to drag. The first moves, in which a drag is recognised, are not timed.
  let y = REST_PX + 20
  await touch('touchStart', 200, y)
  for (let move = 0; move < 4; move++) await touch('touchMove', 200, (y += 8))
  await frames(page)
  const from = await sheetTop(page)
  const moves = await timed(async () => {
    for (let move = 0; move < MOVES; move++) await touch('touchMove', 200, (y += STEP_PX))
    await frames(page)
  })
  const travel = (await sheetTop(page)) - from
  if (Math.abs(travel - MOVES * STEP_PX) > 2) throw new Error(`${url} followed only ${travel} px.`)

  await touch('touchEnd')
  await page.keyboard.press('Escape')
  await page.locator('.sheet').waitFor({ state: 'hidden' })
  await page.locator('.overlay').waitFor({ state: 'hidden' })
  const reopen = await timeOpening()
  await page.close()
  return { open, reopen, move: moves / MOVES }
}
