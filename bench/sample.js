const MOVES = 60
const STEP_PX = 3
/** Where the top of a 600 px sheet rests. */
const REST_PX = 200
/** How far below that a finger lands. */
const GRIP_PX = { bar: 20, list: 100 }
/** vaul refuses drags for 500 ms after it opens. Every scene gets the same wait, in which its entrance also ends. */
const OPEN_MS = 700
const THROTTLE = 4

/** Runs in the page. From the next lift of a finger, the ms until a frame begins with some of the sheet on screen. */
function watchFirstFrame() {
  window.firstFrame = new Promise((resolve) => {
    function look(lifted) {
      const box = document.querySelector('.sheet')?.getBoundingClientRect()
      if (box?.height && box.top < innerHeight - 0.5) resolve(performance.now() - lifted)
      else requestAnimationFrame(() => look(lifted))
    }
    const onLift = ({ timeStamp }) => requestAnimationFrame(() => look(timeStamp))
    addEventListener('pointerup', onLift, { once: true, capture: true })
  })
}

/** One scene in a fresh page, and the timed things that a finger does to it. */
async function visit(context, url) {
  const page = await context.newPage()
  const cdp = await context.newCDPSession(page)
  const touch = (type, x, y) =>
    cdp.send('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x, y }] : [] })
  const frames = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
  const sheetTop = () => page.evaluate(() => document.querySelector('.sheet')?.getBoundingClientRect().top)

  await page.goto(url)
  const trigger = await page.locator('.open').boundingBox()
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' })

  /** The main thread's ms. */
  async function timed(work) {
    const read = async () =>
      (await cdp.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value *
      1000
    const before = await read()
    await work()
    return (await read()) - before
  }

  async function calm() {
    await cdp.send('HeapProfiler.collectGarbage')
    await frames()
  }

  async function tap({ x, y }) {
    await touch('touchStart', x + 10, y + 10)
    await touch('touchEnd')
  }

  async function awaitEntrance() {
    await frames()
    await page.waitForTimeout(OPEN_MS)
    await page.evaluate(() => {
      // An animation that a scroller drives never finishes.
      const playing = document.getAnimations().filter(({ timeline }) => timeline === document.timeline)
      return Promise.allSettled(playing.map(({ finished }) => finished))
    })
    await frames()
  }

  async function expectAtRest() {
    const top = await sheetTop()
    if (!(Math.abs(top - REST_PX) <= 1)) throw new Error(`${url} did not open: it rested at ${top} px.`)
  }

  return {
    async open() {
      await calm()
      const ms = await timed(() => tap(trigger).then(awaitEntrance))
      await expectAtRest()
      return ms
    },

    async pushView() {
      const next = await page.locator('.next').boundingBox()
      await calm()
      const ms = await timed(() => tap(next).then(awaitEntrance))
      if (!(await page.locator('[data-drawer-view=second][data-active]').count()))
        throw new Error(`${url} did not push a view.`)
      return ms
    },

    /** By the clock, as a person waits. */
    async firstFrame() {
      await page.evaluate(watchFirstFrame)
      await calm()
      await cdp.send('Emulation.setCPUThrottlingRate', { rate: THROTTLE })
      await tap(trigger)
      const ms = await page.evaluate(() => window.firstFrame)
      await cdp.send('Emulation.setCPUThrottlingRate', { rate: 1 })
      await awaitEntrance()
      await expectAtRest()
      return ms
    },

    /** The first moves, in which a drag is recognised, are not timed. */
    async move(from) {
      let y = REST_PX + GRIP_PX[from]
      await touch('touchStart', 200, y)
      for (let move = 0; move < 4; move++) await touch('touchMove', 200, (y += 8))
      await frames()
      const start = await sheetTop()
      const ms = await timed(async () => {
        for (let move = 0; move < MOVES; move++) await touch('touchMove', 200, (y += STEP_PX))
        await frames()
      })
      const travel = (await sheetTop()) - start
      // A sheet that is moved by native scrolling is drawn up to a move behind the finger.
      if (Math.abs(travel - MOVES * STEP_PX) > STEP_PX + 1)
        throw new Error(`${url} followed ${travel} px from the ${from}.`)
      await touch('touchEnd')
      return ms / MOVES
    },

    async close() {
      await page.keyboard.press('Escape')
      await page.locator('.sheet').waitFor({ state: 'hidden' })
      await page.locator('.overlay').waitFor({ state: 'hidden' })
    },

    leave: () => page.close(),
  }
}

/** The steps of one page, in order. An opening is dragged once, so that every scene has run the same code by then. */
const session = {
  open: (scene) => scene.open(),
  bar: (scene) => scene.move('bar'),
  reopen: (scene) => scene.close().then(scene.open),
  list: (scene) => scene.move('list'),
}

/** Takes the `measured` figures of one scene. A step runs if it or a later one is wanted, so that picking changes none. */
export async function sample(context, url, measured) {
  const scene = await visit(context, url)
  const figures = {}
  if (measured.includes('frame')) figures.frame = await scene.firstFrame()
  if (measured.includes('view'))
    Object.assign(figures, { open: await scene.open(), view: await scene.pushView() })
  for (const [measure, step] of Object.entries(session))
    if (measured.some((one) => !(one in figures))) figures[measure] = await step(scene)
  await scene.leave()
  return figures
}
