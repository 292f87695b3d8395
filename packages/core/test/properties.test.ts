import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createDrawer } from '../src'

const POINTS = [0, 0.25, 0.5, 1, 320, -100, -5000, '40%', 'content', '20rem']
const pick = fc.constantFrom
const length = fc.oneof(pick(0, 1, 600, 800), fc.integer({ min: 0, max: 2000 }))
const coordinate = fc.oneof(
  { weight: 9, arbitrary: fc.integer({ min: -900, max: 900 }) },
  fc.double(),
  pick(NaN),
)
const delay = pick(0, 0, 1, 8, 16, 16, 16, 70, 400, -50, NaN, Infinity)

const options = fc.record(
  {
    direction: pick('bottom', 'top', 'left', 'start', 'center'),
    snapPoints: fc.shuffledSubarray(POINTS, { maxLength: 4 }),
    snapPoint: pick(undefined, undefined, null, ...POINTS),
    open: pick(undefined, undefined, true, false),
    modalFrom: pick(undefined, ...POINTS),
    motion: pick(
      undefined,
      false,
      { damping: 3 },
      { stiffness: 1e6, mass: 0.001 },
      { duration: 0 },
      { easing: 'ease' },
    ),
    rubberBand: pick(0, 0.55, 1),
    closeThreshold: pick(0, 0.5, 1),
    flickVelocity: pick(0, 0.5, Infinity),
    dismissible: fc.boolean(),
    draggable: pick(true, true, true, false),
    sequential: fc.boolean(),
    momentum: fc.boolean(),
  },
  { requiredKeys: [] },
)

const step = fc.oneof(
  fc.tuple(pick('open', 'open', 'close', 'pointerCancel')),
  fc.tuple(pick('snapTo'), pick(...POINTS)),
  fc.tuple(pick('measure'), fc.record({ viewport: length, size: length })),
  fc.tuple(pick('setOptions'), options),
  { weight: 2, arbitrary: fc.tuple(pick('tick'), delay) },
  {
    weight: 4,
    arbitrary: fc.tuple(
      pick('pointerDown', 'pointerMove', 'pointerMove', 'pointerUp'),
      delay,
      coordinate,
      fc.boolean(),
    ),
  },
)

/** Steps, and more steps for the callbacks to take as they are called. */
const story = fc.record({
  start: fc.tuple(options, fc.boolean(), fc.boolean()),
  steps: fc.array(step, { maxLength: 60, size: 'max' }),
  nested: fc.array(fc.option(fc.oneof(step, pick(['cancel'])), { freq: 2 }), { maxLength: 20 }),
})

function play({ start: [start, defaultOpen, appear], steps, nested }, afterStep = () => {}) {
  const inner = [...nested]
  const seen = { frames: [], phases: [], states: [], ends: [], asked: [], drags: 0 }
  let time = 0

  function take([name, value, place, reveal], details) {
    if (name === 'cancel') return details?.cancel()
    if (name === 'tick' || /Down|Move|Up/.test(name)) {
      const at = time + value
      if (Number.isFinite(at)) time = at
      return name === 'tick' ? drawer.tick(at) : drawer[name]({ x: place, y: place, time: at }, { reveal })
    }
    try {
      drawer[name](value)
    } catch (error) {
      if (!/the point to snap to/.test(error.message)) throw error
    }
  }

  const callback = (record) => (value, details) => {
    record(value, details)
    const next = inner.shift()
    if (next) take(next, details?.cancel && details)
  }
  const drawer = createDrawer({
    ...start,
    defaultOpen,
    appear,
    onFrame: callback((frame) => seen.frames.push(frame)),
    onPhaseChange: callback((phase) => seen.phases.push(phase)),
    onAnimationEnd: callback((open) => seen.ends.push([open, drawer.state.phase])),
    onOpenChange: callback((open, details) => seen.asked.push({ open, details })),
    onSnapPointChange: callback(() => {}),
    onDragStart: callback(() => seen.drags++),
    onDragEnd: callback(() => seen.drags--),
  })
  const first = drawer.state
  drawer.subscribe((state) => seen.states.push(state))
  take(['measure', { viewport: 800, size: 600 }])
  for (const next of steps) {
    const before = { frame: drawer.frame, motion: drawer.motion }
    take(next)
    afterStep(next, before, drawer)
  }

  inner.length = 0
  drawer.pointerCancel()
  drawer.tick(time)
  drawer.tick(time + 1e6)
  return { drawer, first, ...seen }
}

const holds = (property, arbitrary = story) =>
  fc.assert(fc.property(arbitrary, property), { seed: 20261221, numRuns: 500 })
const quiet = story.map((told) => ({ ...told, nested: [] }))

test('frames stay finite and in range', () =>
  holds((told) => {
    const sound = ({ x, y, visible, progress, dim }) =>
      [x, y, visible].every(Number.isFinite) &&
      visible >= 0 &&
      [progress, dim].every((part) => part >= 0 && part <= 1)
    expect(play(told).frames.filter((frame) => !sound(frame))).toEqual([])
  }))

test('it always comes to rest, on a stop or closed', () =>
  holds((told) => {
    const { drawer, drags } = play(told)
    const { open, phase, snapIndex } = drawer.state
    expect(phase).toBe(open ? 'open' : 'closed')
    const stop = drawer.frame.stops.find(({ index }) => index === snapIndex)
    expect([drawer.frame.visible, drawer.frame.settled, drawer.motion, drags]).toEqual([
      open ? stop.visible : 0,
      true,
      null,
      0,
    ])
  }))

test('only a pointer, the clock or a new screen moves it, and a motion starts where it is', () =>
  holds((told) => {
    play(told, ([name, value], before, drawer) => {
      const mayMove = /tick|Move|Up|measure/.test(name) || (name === 'setOptions' && 'direction' in value)
      if (!mayMove) expect(drawer.frame.visible).toBe(before.frame.visible)
      const { motion, frame } = drawer
      if (!motion?.duration || motion === before.motion) return
      expect(motion.at(0).visible).toBe(frame.visible)
      expect(Math.abs(motion.at(1e-6).visible - frame.visible)).toBeLessThan(1)
    })
  }, quiet))

test('each change is reported once', () =>
  holds((told) => {
    const { drawer, first, states, phases, ends } = play(told)
    const all = [first, ...states]
    all.slice(1).forEach((state, index) => expect(state).not.toEqual(all[index]))
    expect(all.at(-1)).toBe(drawer.state)
    expect(phases).toEqual(
      states.filter((state, index) => state.phase !== all[index].phase).map(({ phase }) => phase),
    )
    for (const [open, phase] of ends) expect(phase).toBe(open ? 'open' : 'closed')
  }))

test('left to itself, it opens and closes exactly as often as it says', () =>
  holds(
    (told) => {
      const { drawer, first, asked } = play(told)
      const agreed = asked.filter(({ details }) => !details.cancelled).map(({ open }) => open)
      expect(agreed).toEqual(agreed.map((_, index) => first.open === (index % 2 === 1)))
      expect(drawer.state.open).toBe(agreed.at(-1) ?? first.open)
    },
    story.map((told) => {
      const free = (given) => ({ ...given, open: undefined })
      const freed = (next) => (next?.[0] === 'setOptions' ? ['setOptions', free(next[1])] : next)
      return {
        start: told.start.with(0, free(told.start[0])),
        steps: told.steps.map(freed),
        nested: told.nested.map(freed),
      }
    }),
  ))
