import { expect } from '../harness/index.ts'

/** Half of the way is done at 50 ms. */
export const linear = { duration: 100, easing: 'linear' }

/**
 * Makes a change with the clock stopped, and returns what `look` sees before it, at the start of the move that
 * follows, halfway through and at rest. The drawer's motion must be `linear`.
 */
export async function watchChange(drawer, change, look) {
  const before = await look()
  await drawer.app.freeze()
  await change()
  await drawer.seek(0)
  const start = await look()
  await drawer.seek(50)
  const middle = await look()
  await drawer.app.thaw()
  await drawer.expectOpen()
  return { before, start, middle, after: await look() }
}

/** Each number of a `watchChange` starts where it was, and is halfway when the move is. */
export function expectGradual({ before, start, middle, after }, label = '') {
  for (const name in before) {
    expect(start[name], `${label} ${name} at the start`).toBeNear(before[name], 1.5)
    expect(middle[name], `${label} ${name} halfway`).toBeNear((before[name] + after[name]) / 2, 1.5)
  }
}

/** The sides of some of a drawer's parts, as `{ 'footer top': px, ... }`. */
export const sidesOf = (drawer, wanted) =>
  drawer.page.evaluate(
    ([id, wanted]) =>
      Object.fromEntries(
        wanted.map((name) => {
          const [target, side] = name.split(' ')
          return [name, probe.rect(probe.target(id, target))[side]]
        }),
      ),
    [drawer.id, wanted],
  )
