import { describe, expect, test, vi } from 'vitest'
import { createDrawer } from '../src'
import { rig } from './support'

const FULL = { viewport: 800, size: 800 }
const opened = (options = {}, measurement = undefined) => rig({ defaultOpen: true, ...options }, measurement)
const snapping = (options = {}) => opened({ snapPoints: [0.5, 1], ...options }, FULL)

describe('opening and closing', () => {
  test('goes through its phases, and reports each change once', () => {
    const phases = []
    const { drawer, log, settle } = rig({ onPhaseChange: (phase) => phases.push(phase) })
    drawer.open()
    drawer.open()
    expect(settle()).toEqual({ x: 0, y: 0, visible: 600, progress: 1, dim: 1, settled: true })
    drawer.close()
    expect(settle()).toEqual({ x: 0, y: 600, visible: 0, progress: 0, dim: 0, settled: true })
    expect(phases).toEqual(['opening', 'open', 'closing', 'closed'])
    expect(log).toEqual([
      ['open', true, 'api'],
      ['end', true],
      ['open', false, 'api'],
      ['end', false],
    ])
  })

  test.each([
    ['bottom', 0, 300],
    ['top', 0, -300],
    ['left', -300, 0],
    ['right', 300, 0],
    ['center', 0, 0],
  ])('halfway in from %s', (direction, x, y) => {
    const { drawer, after } = rig({ direction, motion: { duration: 100, easing: (t) => t } })
    drawer.open()
    after(5000)
    expect(after(50)).toEqual({ x, y, visible: 300, progress: 0.5, dim: 0.5, settled: false })
  })

  test('frameAt gives the frame for any amount shown, and moves nothing', () => {
    const { drawer } = snapping({ modalFrom: 1 })
    expect(drawer.frameAt(500)).toEqual({
      x: 0,
      y: 300,
      visible: 500,
      progress: 0.625,
      dim: 0.25,
      settled: false,
    })
    expect(drawer.frame.visible).toBe(400)
  })

  test('the planned motion is what the ticks then show', () => {
    const { drawer, after } = rig()
    drawer.open()
    const planned = drawer.motion.at(100)
    // 600 · (1 + 2) · e^-2 is left after 100 ms at 20 rad/s.
    expect(planned.y).toBeCloseTo(243.6, 1)
    after(0)
    expect(after(100)).toEqual(planned)
  })

  test('a reversal keeps its place and speed, and reports only the end that came', () => {
    const { drawer, after, settle, log } = rig()
    drawer.open()
    after(0)
    const { visible } = after(60)
    drawer.close()
    expect(after(500).visible).toBe(visible)
    expect(after(4).visible).toBeGreaterThan(visible)
    settle()
    expect(log.filter(([kind]) => kind === 'end')).toEqual([['end', false]])
  })

  test('it starts in place, unless it is to appear', () => {
    expect(opened().after(0)).toMatchObject({ visible: 600, settled: true })
    const { after, settle, log } = opened({ appear: true })
    expect(after(0)).toMatchObject({ visible: 0, settled: false })
    expect(settle().visible).toBe(600)
    expect(log).toEqual([['end', true]])
  })

  test('a bouncy exit does not come back on screen', () => {
    const { drawer } = opened({ motion: { damping: 4 } })
    drawer.close()
    // The first zero of a spring at 19.9 rad/s with this little damping is at 84 ms.
    expect(drawer.motion.duration).toBeLessThan(90)
  })

  test('state is the same object until it changes, and a destroyed drawer is silent', () => {
    const { drawer, down, move, log } = opened()
    const listener = vi.fn()
    drawer.subscribe(listener)
    down()
    const { state } = drawer
    move(100, 100)
    drawer.setOptions({ sequential: true })
    expect(drawer.state).toBe(state)
    drawer.destroy()
    drawer.close()
    expect(listener).toHaveBeenCalledTimes(1)
    expect(log).toEqual([])
  })
})

describe('dragging', () => {
  test('follows one to one, and resists past the ends', () => {
    const { drawer, down, move } = opened({
      closeOnSwipe: false,
      snapPoints: ['300px', '600px'],
      defaultSnapPoint: '600px',
    })
    down()
    move(250, 100)
    expect(drawer.frame.y).toBe(250)
    move(150, 100)
    expect(drawer.frame.y).toBeCloseTo(340.24, 2)
    move(-500, 100)
    expect(drawer.frame.y).toBeCloseTo(-35.48, 2)
  })

  test.each([
    ['a 125 px flick', [125, 50], 0],
    ['a fast 135 px pull that stops', [135, 50, 160], 600],
    ['a slow pull past halfway', [310, 500, 160], 0],
  ])('%s', (_, gesture, visible) => {
    const { swipe, settle } = opened()
    swipe(...gesture)
    expect(settle().visible).toBe(visible)
  })

  test('a long pull that ends in a flick back returns', () => {
    const { down, move, up, settle, log } = opened()
    down()
    move(480, 200)
    move(-40, 40)
    up()
    expect(settle().visible).toBe(600)
    expect(log).toEqual([])
  })

  test('the motion begins at the release, with its speed', () => {
    const { swipe, after } = opened()
    swipe(200, 100)
    expect(after(1).y).toBeCloseTo(202, 0)
  })

  test('thrown at its top stop, it does not fly past', () => {
    const { drawer, swipe } = snapping({ snapPoints: [0.5, 0.75] })
    swipe(-180, 30)
    const places = Array.from({ length: 100 }, (_, step) => drawer.motion.at(step * 4).visible)
    expect(Math.max(...places)).toBeLessThan(600.01)
  })

  test('a tap on a drawer in flight holds it, and then lets it go on', () => {
    const { drawer, after, down, up, settle, log } = rig({ dismissible: false })
    drawer.open()
    after(0)
    const { visible } = after(20)
    down()
    expect(after(1000).visible).toBe(visible)
    up()
    expect(after(0).visible).toBe(visible)
    expect(settle().visible).toBe(600)
    expect(log).toEqual([
      ['open', true, 'api'],
      ['end', true],
    ])
  })

  test('a closing drawer that is caught and thrown back asks to open', () => {
    const { drawer, after, swipe, settle, log } = opened()
    drawer.close()
    after(0)
    after(50)
    swipe(-100, 50)
    settle()
    expect(log).toEqual([
      ['open', false, 'api'],
      ['open', true, 'swipe'],
      ['end', true],
    ])
  })

  test('only a reveal takes hold of a closed drawer, and one cut short reports nothing', () => {
    const { drawer, down, move, rest, up, settle, log } = rig()
    down()
    expect(drawer.state.phase).toBe('closed')
    drawer.pointerDown({ x: 0, y: 0, time: 0 }, { reveal: true })
    move(-100, 100)
    expect(drawer.frame.visible).toBe(100)
    rest(200)
    up()
    settle()
    expect(drawer.state.phase).toBe('closed')
    expect(log).toEqual([])
  })

  test('a cancel returns it, and a sample that is not finite is skipped', () => {
    const onDragEnd = vi.fn()
    const { drawer, down, move, settle } = opened({ onDragEnd })
    down()
    move(500, 50)
    drawer.pointerMove({ x: 0, y: NaN, time: 60 })
    expect(drawer.frame.y).toBe(500)
    drawer.pointerCancel()
    expect(settle().visible).toBe(600)
    expect(onDragEnd).toHaveBeenCalledOnce()
  })

  test('a cancel throws nothing: it turns back from where it is', () => {
    const { drawer, down, move } = opened()
    down()
    move(200, 50)
    drawer.pointerCancel()
    expect(drawer.motion.at(16).visible).toBeGreaterThan(400)
  })
})

describe('snap points', () => {
  test('it opens at the first listed, skips 0, and forgets its point once closed', () => {
    const { drawer, settle, log } = snapping({ snapPoints: [0, 0.75, 0.25] })
    expect(drawer.state).toMatchObject({ snapPoint: 0.75, snapIndex: 1 })
    drawer.snapTo(0.25)
    expect(settle()).toMatchObject({ visible: 200, progress: 1 / 3 })
    drawer.close()
    settle()
    expect(drawer.state.snapPoint).toBe(0.75)
    expect(log.filter(([kind]) => kind === 'snap')).toEqual([['snap', 0.25, 2, 'api']])
  })

  test('a new screen is followed at once, and a new size with a motion', () => {
    const { drawer } = snapping()
    drawer.measure({ viewport: 400, size: 400 })
    expect(drawer.frame).toMatchObject({ visible: 200, settled: true })
    const grown = opened()
    grown.drawer.measure({ viewport: 800, size: 700 })
    expect(grown.after(0)).toMatchObject({ visible: 600, y: 100 })
    expect(grown.settle().visible).toBe(700)
  })

  test('measured on every frame, it still arrives', () => {
    const { drawer, after } = rig()
    drawer.open()
    for (let frame = 0; frame < 40; frame++) {
      drawer.measure({ viewport: 800 + frame, size: 600 })
      after(16)
    }
    expect(drawer.state.phase).toBe('open')
  })

  test('when its point leaves the list it takes the nearest, and says so', () => {
    const { drawer, settle, log } = snapping()
    drawer.setOptions({ snapPoints: [0.1, 0.6, 1] })
    drawer.setOptions({ snapPoints: [0.1, 0.6, 1] })
    expect(settle().visible).toBe(480)
    expect(log).toEqual([['snap', 0.6, 1, 'options']])
  })

  test('a controlled point that is not listed rests at the nearest', () => {
    expect(snapping({ snapPoint: 0.9 }).settle().visible).toBe(800)
  })

  test('a point that comes to nothing never leaves it open and off screen', () => {
    expect(snapping({ snapPoints: [-900, 0.5] }).settle().visible).toBe(400)
  })

  test('the overlay darkens over the step below modalFrom, and never when not modal', () => {
    const { drawer, down, move } = snapping({ modalFrom: 1 })
    expect(drawer.frame.dim).toBe(0)
    down()
    move(-100, 100)
    expect(drawer.frame.dim).toBe(0.25)
    drawer.setOptions({ modal: false })
    expect(drawer.frame.dim).toBe(0)
  })
})

describe('a parent', () => {
  test('that ignores a close gets the drawer back; one that agrees later closes it from where it is', () => {
    const { drawer, swipe, after, settle, log } = rig({ open: true })
    swipe(400, 500, 200)
    const { visible } = after(30)
    expect(drawer.state).toMatchObject({ open: true, phase: 'settling' })
    drawer.setOptions({ open: false })
    expect(after(16).visible).toBe(visible)
    settle()
    expect(log).toEqual([
      ['open', false, 'swipe'],
      ['end', false],
    ])
  })

  test('that agrees at once leaves no trace of a return', () => {
    const phases = []
    const { drawer, swipe } = rig({
      open: true,
      onOpenChange: (open) => drawer.setOptions({ open }),
      onPhaseChange: (phase) => phases.push(phase),
    })
    swipe(125, 50)
    expect(phases).toEqual(['dragging', 'closing'])
  })

  test('can cancel a close or a snap', () => {
    const refuse = (_, { cancel }) => cancel()
    const { drawer, swipe, settle } = snapping({ onOpenChange: refuse, onSnapPointChange: refuse })
    swipe(300, 50)
    expect(settle().visible).toBe(400)
    swipe(-300, 50)
    expect(settle().visible).toBe(400)
    expect(drawer.state).toEqual({ open: true, phase: 'open', snapPoint: 0.5, snapIndex: 0 })
  })

  test('that repeats the request inside its callback does not loop', () => {
    const onOpenChange = vi.fn(() => drawer.close())
    const onSnapPointChange = vi.fn(() => drawer.snapTo(1))
    const drawer = createDrawer({
      open: true,
      snapPoints: [0.5, 1],
      snapPoint: 0.5,
      onOpenChange,
      onSnapPointChange,
    })
    drawer.close('yes')
    drawer.snapTo(1)
    expect(onOpenChange).toHaveBeenCalledExactlyOnceWith(false, expect.objectContaining({ result: 'yes' }))
    expect(onSnapPointChange).toHaveBeenCalledOnce()
  })

  test('whose callback throws gets the error, and a drawer that still works', () => {
    const { drawer, settle } = opened({
      onOpenChange() {
        throw new Error('mine')
      },
    })
    expect(() => drawer.close()).toThrow('mine')
    expect(settle().visible).toBe(0)
  })
})
