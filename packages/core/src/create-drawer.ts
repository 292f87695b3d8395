import { between, check, each, refuse } from './check'
import { createCommandQueue } from './command-queue'
import { isUsable, startDrag, type Drag } from './drag'
import { planFlight, type Body, type Flight } from './flight'
import { lagBehind, lagIn, type Lag, type Placement } from './lag'
import { frameAt, resolveLayout, stopFor } from './layout'
import type { DrawerMachineEvent, Effect } from './machine'
import { checkOptions, withDefaults } from './options'
import { pickReleaseTarget } from './release-target'
import { runMachine, type RunningMachine } from './run-machine'
import { sameData, sameFields } from './same'
import { findStop, isSnapPoint, nearestStop, resolveStops } from './snap-points'
import type {
  DrawerController,
  DrawerOptions,
  DrawerState,
  OpenChangeReason,
  Phase,
  Refusable,
  SnapChangeReason,
  SnapPoint,
  Stop,
} from './types'

/** What moves the drawer. It is never two things at once. */
type Mover = Drag | Flight | { kind: 'nothing' }
const NOTHING: Mover = { kind: 'nothing' }

/** A method that is used as an event handler gets the event in place of a reason. */
const reasonOr = <Reason>(given: Reason | undefined) => (typeof given === 'string' ? given : 'api')

/** Creates a drawer that turns calls, measurements and pointer samples into frames. It has no clock and no DOM. */
export function createDrawer(options: DrawerOptions = {}): DrawerController {
  checkOptions(options)
  let settings = withDefaults(options)
  const listeners = new Set<(state: DrawerState) => void>()
  const { run, call } = createCommandQueue(publish)

  let machine: RunningMachine | undefined
  let open = settings.open ?? settings.defaultOpen ?? false
  let phase: Phase = open ? (settings.appear ? 'opening' : 'open') : 'closed'
  let measurement: Placement = { viewport: 0, size: 0 }
  let layout = resolveLayout(settings, measurement)
  /** The point last agreed to, which counts while `snapPoint` is not controlled. */
  let chosen: SnapPoint | null | undefined
  let body: Body = { visible: 0, velocity: 0 }
  let mover = NOTHING
  /** It shrinks in flight, and holds under a finger. */
  let lag: Lag | undefined
  /** The value that a callback is being asked about. Asking for it again from there would never end. */
  let asking: unknown
  let transitEnded = false
  let destroyed = false
  let state = readState()
  let frame = frameAt(layout, 0, phase !== 'opening')

  const frameFor = (visible: number, settled = false) => frameAt(layout, visible, settled, lag)

  function currentStop() {
    return stopFor(
      layout,
      settings.snapPoint === undefined ? (chosen ?? settings.defaultSnapPoint) : settings.snapPoint,
    )
  }

  function readState(): DrawerState {
    const { point, index } = currentStop()
    return { open, phase, snapPoint: point, snapIndex: index }
  }

  function publish() {
    const previous = state
    const settled = phase === 'open' || phase === 'closed'
    const moved = frame.visible !== body.visible || frame.settled !== settled
    const redrawn = moved || lag !== lagIn(frame) || frame.stops !== layout.stops
    if (redrawn) frame = frameFor(body.visible, settled)
    const next = readState()
    if (!sameFields(next, state)) state = next
    if (destroyed) return
    if (state !== previous) for (const listener of [...listeners]) call(listener, state)
    if (phase !== previous.phase) call(settings.onPhaseChange, phase)
    if (moved || (redrawn && open)) call(settings.onFrame, frame)
    if (transitEnded) call(settings.onAnimationEnd, open)
    transitEnded = false
  }

  const flyTo = (target: number, motion = settings.motion) =>
    (mover = planFlight(body, target, layout, { ...settings, motion }, call, lag))

  const effects: Record<Effect, () => void> = {
    moveToStop: () => flyTo(currentStop().visible),
    moveOffScreen: () => flyTo(0, settings.exitMotion),
    endDrag() {
      mover = NOTHING
      settings.onDragEnd?.(frameFor(body.visible), body.velocity)
    },
    reportTransitEnd: () => (transitEnded = true),
    forgetSnapPoint: () => (chosen = undefined),
  }

  function send(type: DrawerMachineEvent['type']) {
    // Started on demand: a drawer that never opens costs nothing.
    machine ??= runMachine(
      phase,
      (effect) => call(effects[effect]),
      (report) => call(report, settings),
    )
    ;({ phase, open } = machine.send(type))
  }

  /** Puts a change to the user's callback, and says whether it may go ahead. */
  function ask<Value, Details>(
    callback: ((value: Value, details: Details & Refusable) => void) | undefined,
    value: Value,
    details: Details,
  ) {
    const request = { ...details, cancelled: false, cancel: () => void (request.cancelled = true) }
    asking = value
    call(callback, value, request)
    asking = undefined
    return !request.cancelled
  }

  function requestOpen(next: boolean, reason: OpenChangeReason, result?: unknown) {
    if (next === open) return
    const agreed = ask(settings.onOpenChange, next, { reason, result })
    if (agreed && settings.open === undefined) send(next ? 'OPEN' : 'CLOSE')
  }

  function requestStop({ point, index }: Stop, reason: SnapChangeReason) {
    if (point === null || index === currentStop().index) return
    const agreed = ask(settings.onSnapPointChange, point, { reason, index })
    if (agreed && settings.snapPoint === undefined) revise(() => (chosen = point))
  }

  /** Tells of the point that takes the place of one that has left the list. */
  function reportStandIn(previous: SnapPoint | null) {
    const { point, index } = currentStop()
    if (open && settings.snapPoint === undefined && previous !== null && point !== null && point !== previous)
      ask(settings.onSnapPointChange, point, { reason: 'options' as const, index })
  }

  /** Makes a change that may move the place to rest, and sends the drawer after it. */
  function revise(change: () => void, measured?: Placement) {
    const before = { layout, target: currentStop().visible }
    change()
    const next = resolveLayout(settings, measurement)
    if (!sameData(next, layout)) layout = next
    const target = currentStop().visible
    if (phase === 'closed' || (layout === before.layout && target === before.target)) return

    // A new screen or edge is no movement of the drawer's own, so at rest there is nothing to animate.
    const turned = layout.axis !== before.layout.axis
    const resting = phase === 'open' || (turned && phase !== 'opening' && open)
    const newScreen = measured?.sudden ?? layout.viewport !== before.layout.viewport
    if (turned) lag = undefined
    if (turned || newScreen || !before.layout.size) {
      if (resting) body = { visible: target, velocity: 0 }
    } else if (measured) lag = lagBehind(before.layout, layout, lag)
    if (turned && mover.kind === 'drag') send('RELEASE')
    else if (phase !== 'open' || body.visible !== target || lag) send('RETARGET')
  }

  function startFlightAt(time: number | undefined) {
    if (mover.kind === 'flight') mover.startTime ??= time
  }

  /** Keeps the clock running across a new plan, or a drawer that is measured on every frame would stand still. */
  function keepingTime(change: () => void) {
    const now =
      mover.kind === 'flight' && mover.startTime !== undefined ? mover.startTime + mover.elapsed : undefined
    change()
    startFlightAt(now)
  }

  function release({ from, reach }: Drag) {
    const places = [...new Set(layout.stops.map((stop) => stop.visible))]
    const pick = (position: number, stops: number[]) =>
      pickReleaseTarget({ position, velocity: body.velocity, origin: from, stops }, settings)
    const mayClose = settings.closeOnSwipe || !open
    const target = pick(body.visible, mayClose ? [0, ...places] : places)
    if (!target) return requestOpen(false, 'swipe')
    if (!mayClose && !pick(reach(), [0, ...places]))
      call(settings.onDismissAttempt, { reason: 'swipe' as const })
    if (target !== currentStop().visible) requestStop(nearestStop(layout.stops, target), 'swipe')
    requestOpen(true, 'swipe')
  }

  const command = (action: () => void) => run(() => destroyed || action())

  function snapTo(point: SnapPoint, reason?: SnapChangeReason) {
    const points = options.snapPoints ?? []
    if (!isSnapPoint(point) || !findStop(resolveStops(points, measurement), point)) {
      refuse('the point to snap to', point, `one of snapPoints [${points.join(', ')}], other than 0`)
    }
    if (asking !== stopFor(layout, point).point)
      command(() => requestStop(stopFor(layout, point), reasonOr(reason)))
  }

  return {
    get state() {
      return state
    },
    get frame() {
      return frame
    },
    get motion() {
      return mover.kind === 'flight' ? mover : null
    },
    frameAt: (visible) => frameFor(visible),

    open(reason) {
      if (asking !== true) command(() => requestOpen(true, reasonOr(reason)))
    },

    close(result, reason) {
      if (asking !== false) command(() => requestOpen(false, reasonOr(reason), result))
    },

    snapTo,

    snapToIndex(index, reason) {
      const points = options.snapPoints ?? []
      const point = Number.isInteger(index) ? points.at(index) : undefined
      if (point === undefined)
        refuse('the index to snap to', index, `that of one of snapPoints [${points.join(', ')}]`)
      snapTo(point, reason)
    },

    measure(next: Placement) {
      const { viewport = NaN, size = NaN, minimum, lengths, rtl, origin, breadth } = next
      check({ viewport, size, minimum }, each('viewport size minimum', between(0, 1e9)), 'the measured ')
      const known = Object.entries(lengths ?? {}).filter(([, length]) => Number.isFinite(length))
      const measured = { viewport, size, minimum, rtl, origin, breadth, lengths: Object.fromEntries(known) }
      command(() => {
        const { point } = currentStop()
        keepingTime(() => revise(() => (measurement = measured), next))
        // Which point is the nearest may turn on lengths that are known only now.
        if (chosen !== undefined) reportStandIn(point)
      })
    },

    pointerDown(sample, { reveal = false } = {}) {
      command(() => {
        if (mover.kind === 'drag' || !isUsable(sample) || !settings.draggable || !layout.axis.sign) return
        send(reveal && phase === 'closed' ? 'REVEAL' : 'GRAB')
        if (phase !== 'dragging') return
        body = { visible: body.visible, velocity: 0 }
        mover = startDrag(sample, body.visible, layout)
        frame = frameFor(body.visible)
        call(settings.onDragStart, frame, 0)
      })
    },

    pointerMove(sample) {
      command(() => {
        if (mover.kind !== 'drag' || !isUsable(sample)) return
        body = mover.follow(sample, layout, settings)
        if (settings.onDrag) call(settings.onDrag, frameFor(body.visible), body.velocity)
      })
    },

    pointerUp(sample) {
      command(() => {
        if (mover.kind !== 'drag') return
        const usable = isUsable(sample)
        body = usable ? mover.follow(sample, layout, settings) : { ...body, velocity: 0 }
        if (mover.moved) release(mover)
        send('RELEASE')
        if (usable) startFlightAt(sample.time)
      })
    },

    pointerCancel() {
      command(() => {
        if (mover.kind !== 'drag') return
        body = { ...body, velocity: 0 }
        send('RELEASE')
      })
    },

    tick(time) {
      command(() => {
        if (!machine && phase === 'opening') send('RETARGET')
        if (mover.kind !== 'flight' || !Number.isFinite(time)) return
        mover.startTime ??= time
        mover.elapsed = Math.max(mover.elapsed, time - mover.startTime)
        body = mover.bodyAt(mover.elapsed)
        lag = mover.lagAt(mover.elapsed)
        if (mover.elapsed < mover.duration) return
        mover = NOTHING
        send('ARRIVE')
      })
      return frame
    },

    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },

    setOptions(partial) {
      checkOptions(partial)
      options = { ...options, ...partial }
      const next = withDefaults(options)
      command(() => {
        const { point } = currentStop()
        const wasControlled = settings.snapPoint !== undefined
        revise(() => {
          // An open drawer stays where it is when its default changes or its parent stops controlling it.
          if (open && point !== null) chosen = point
          settings = next
        })
        if (!wasControlled) reportStandIn(point)
        if (next.open !== undefined && next.open !== open) send(next.open ? 'OPEN' : 'CLOSE')
        if (mover.kind === 'drag' && !next.draggable) send('RELEASE')
      })
    },

    destroy() {
      destroyed = true
      run(() => {
        machine?.stop?.()
        listeners.clear()
        mover = NOTHING
      })
    },
  }
}
