import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { halves, plain, rows } from './scenarios.ts'

test.describe('gesture options', () => {
  test('draggable: false holds it still, and may change while it is open', async ({ app }) => {
    const drawer = await app.open(plain({ draggable: false }))
    await drawer.flick(-125)
    expect(await drawer.events()).toEqual([])
    await drawer.set({ draggable: undefined })
    await drawer.flick(-125)
    await drawer.expectClosed()
  })

  test('a draggable function is asked as each gesture begins', async ({ app }) => {
    const drawer = await app.open(plain({ draggable: ({ target }) => target.id !== 'row-0' }))
    await drawer.flick(-125, { from: '#row-0' })
    expect(await drawer.events()).toEqual([])
    await drawer.flick(-125, { from: '#row-1' })
    await drawer.expectClosed()
  })

  test('handleOnly: only Handle starts a drag', async ({ app }) => {
    const drawer = await app.open(plain({ handleOnly: true }))
    await drawer.flick(-125, { from: '#row-1' })
    await drawer.flick(-125, { from: 'overlay' })
    expect(await drawer.events()).toEqual([])
    await drawer.flick(-125, { from: 'handle' })
    await drawer.expectClosed()
  })

  test('dismissible: false refuses a swipe and Overlay, but not Close', async ({ app }) => {
    const drawer = await app.open(plain({ dismissible: false }))
    await drawer.flick(-200)
    await drawer.expectOpen(600)
    await drawer.tap('overlay')
    await drawer.close()
    expect(await drawer.openChanges()).toEqual([[false, 'close']])
  })

  test('closeOnSwipe wins over dismissible', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain({ dismissible: false, closeOnSwipe: true }))
    await drawer.flick(-125)
    await drawer.expectClosed()
  })

  test('closeThreshold moves the point past which a still release closes', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain({ closeThreshold: 0.2 }))
    await drawer.pull(-110)
    await drawer.expectOpen(600)
    await drawer.pull(-130)
    await drawer.expectClosed()
  })

  test('flickVelocity sets the speed that counts as a flick', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain({ flickVelocity: 1.5, momentum: false }))
    await drawer.flick(-125, { speed: 1.3 })
    await drawer.expectOpen(600)
    await drawer.flick(-125, { speed: 1.7 })
    await drawer.expectClosed()
  })

  test('momentum: false takes only the next stop after a hard throw', exhaustive, async ({ app }) => {
    const drawer = await app.open({ options: { snapPoints: [0.25, 0.5, 1], momentum: false } })
    await drawer.flick(120, { speed: 4 })
    await drawer.expectOpen(400)
  })

  for (const [rubberBand, give] of [
    [0, 0],
    [1, (100 * 100) / 200],
  ]) {
    test(
      `rubberBand: ${rubberBand} gives ${Math.round(give)} px to a pull of 100`,
      exhaustive,
      async ({ app }) => {
        const drawer = await app.open(plain({ rubberBand }))
        await drawer.drag(100)
        await drawer.expectPhase('dragging')
        await drawer.expectShown(600 + give)
      },
    )
  }

  test('expandToScroll: false scrolls the list at a lower stop', async ({ app }) => {
    const drawer = await app.open(halves({ expandToScroll: false }, { body: rows(40) }))
    await drawer.drag(120, { from: '#row-2' })
    await eventually(drawer.scrollTop).toBeNear(120, 2)
    expect(await drawer.shown()).toBeNear(400)
  })

  test('the drag callbacks get the frame and the velocity', async ({ app }) => {
    const drawer = await app.open(plain({}, { listen: ['drag'] }))
    await drawer.flick(-120, { speed: 1.5 })
    await drawer.expectClosed()
    const last = {
      frame: { x: 0, y: 120, visible: 480, progress: 0.8, settled: false },
      velocity: expect.toBeNear(-1.5, 0.05),
    }
    expect(await drawer.events('dragStart')).toMatchObject([{ frame: { visible: 600, progress: 1 } }])
    expect((await drawer.events('drag')).at(-1)).toMatchObject(last)
    expect(await drawer.events('dragEnd')).toMatchObject([last])
  })
})

test.describe('directions', () => {
  for (const [dir, direction, edge] of [
    ['ltr', 'start', 'left'],
    ['ltr', 'end', 'right'],
    ['rtl', 'start', 'right'],
    ['rtl', 'end', 'left'],
  ]) {
    test(`${direction} is on the ${edge} in ${dir} text`, exhaustive, async ({ app }) => {
      const drawer = await app.open(plain({ direction }, { page: { dir } }))
      expect(await drawer.data('direction')).toBe(edge)
      expect(await drawer.rect()).toMatchObject({
        left: edge === 'left' ? 0 : 90,
        top: 0,
        width: 300,
        height: 800,
      })
      await drawer.flick(-125)
      await drawer.expectClosed()
    })
  }

  test('center is a dialog that fades and scales, and cannot be dragged', async ({ app }) => {
    const drawer = await app.load({
      options: { direction: 'center', motion: { duration: 100, easing: 'linear' } },
    })
    await app.freeze()
    await drawer.call('open')
    await drawer.seek(50)
    const midway = await drawer.rect()
    expect(Number(await drawer.style('content', 'opacity'))).toBeNear(0.5, 0.25)
    await app.thaw()
    await drawer.expectOpen()

    const rest = await drawer.rect()
    expect(midway.width).toBeLessThan(rest.width - 2)
    for (const { left, right, top, bottom } of [midway, rest]) {
      expect((left + right) / 2).toBeNear(195)
      expect((top + bottom) / 2).toBeNear(400)
    }
    await drawer.flick(-125, { from: '#row-1' })
    expect(await drawer.events('dragStart')).toEqual([])
    await drawer.tap('overlay')
    await drawer.expectClosed()
  })

  test('the direction may change while it is open', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain())
    await drawer.update({ size: 300, options: { direction: 'left' } })
    await eventually(drawer.rect).toMatchObject({ left: 0, top: 0, width: 300, height: 800 })
    await drawer.expectOpen(300)
    await drawer.flick(-125)
    await drawer.expectClosed()
  })
})
