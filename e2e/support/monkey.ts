/** `MONKEY_SEED=100` tries other sequences. */
export const firstSeed = Number(process.env.MONKEY_SEED ?? 1)

export const viewports = [
  { width: 390, height: 800 },
  { width: 800, height: 390 },
  { width: 320, height: 500 },
]

export function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b9)
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
  return { below, pick: (list) => list[below(list.length)] }
}

/** The acts that a monkey can do, by name. */
export function handsOn(app) {
  const { page } = app
  /** A point on the last such part that shows, which is the top drawer's. For Overlay, a corner. */
  const pointOn = (part) =>
    page.evaluate((part) => {
      const boxes = probe.all(`[data-drawer-${part}]`).map(probe.rect)
      const box = part !== 'overlay' && boxes.findLast(({ width }) => width)
      const within = (value, limit) => Math.min(Math.max(value, 10), limit - 10)
      if (!box) return { x: 10, y: 10 }
      return { x: within(box.left + box.width / 2, innerWidth), y: within(box.top + 10, innerHeight) }
    }, part)
  const lift = async (pointer) => pointer.isDown && pointer.release()
  const isLocked = () => page.evaluate(() => !!probe.find('[data-drawer-locked]'))

  /** Chromium may scroll a page as the phone turns, or to what Tab reaches. Only a locked one has to stay. */
  async function mayScroll(act) {
    const wasLocked = await isLocked()
    await act()
    if (!wasLocked || !(await isLocked())) await page.evaluate(() => scrollTo(0, 500))
  }

  return {
    liftAll: async () => [await lift(app.finger), await lift(app.mouse)],
    // A nested drawer has no API until its parent has rendered it.
    call: (id, method) =>
      page.evaluate(([id, method]) => void stage.drawers[id].api?.[method](), [id, method]),
    set: (id, options) => app.drawer(id).set(options),
    go: (delta) => page.evaluate((delta) => history.go(delta), delta),
    other: (name) => page.evaluate((name) => others.toggle(name), name),
    key: (key) => mayScroll(() => page.keyboard.press(key)),
    resize: (viewport) => mayScroll(() => page.setViewportSize(viewport).then(() => app.frames())),
    async remount(id) {
      await app.drawer(id).unmount()
      await app.drawer(id).update({ mounted: true })
    },
    async tap(name, part) {
      await lift(app[name])
      await app[name].tap(await pointOn(part))
    },
    async drag(name, part, distance, speed, end) {
      const pointer = app[name]
      await lift(pointer)
      await pointer.down(await pointOn(part))
      await pointer.move(distance % 3 ? { y: -distance } : { x: distance }, { speed, steps: 3 })
      if (end !== 'hold') await (pointer[end] ?? pointer.up).call(pointer)
    },
  }
}
