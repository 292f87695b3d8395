const MOVES = 60
const STEP_PX = 3
/** vaul refuses drags for 500 ms after it opens. Every scene gets the same wait, in which its entrance also ends. */
const OPEN_MS = 700

const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
const sheetTop = (page) => page.evaluate(() => document.querySelector('.sheet').getBoundingClientRect().top)

/** Opens and drags one scene in a fresh page. Returns the main thread's ms to open and ms a move. */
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
  await cdp.send('HeapProfiler.collectGarbage')
  await frames(page)

  const open = await timed(async () => {
    await touch('touchStart', trigger.x + 10, trigger.y + 10)
    await touch('touchEnd')
    await frames(page)
    await page.waitForTimeout(OPEN_MS)
    await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)))
    await frames(page)
  })

  // On the title, where every library agrees to drag. The first moves, in which a drag is recognised, are not timed.
  const rest = await sheetTop(page)
  let y = rest + 20
  await touch('touchStart', 200, y)
  for (let move = 0; move < 4; move++) await touch('touchMove', 200, (y += 8))
  await frames(page)
  const from = await sheetTop(page)
  const moves = await timed(async () => {
    for (let move = 0; move < MOVES; move++) await touch('touchMove', 200, (y += STEP_PX))
    await frames(page)
  })
  const travel = (await sheetTop(page)) - from
  await page.close()

  if (Math.abs(rest - 200) > 1 || Math.abs(travel - MOVES * STEP_PX) > 2) {
    throw new Error(`${url} did not do the work: it rested at ${rest} px and followed ${travel} px.`)
  }
  return { open, move: moves / MOVES }
}
