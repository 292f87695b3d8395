import { sameFields, sameItems, snapLength, spell, type Placement } from '@drawer/core/internal'
import type { Room, Stage } from '../contract'
import { borrowStyles } from '../platform/borrow'
import { amount, px, sidesOf } from '../platform/sides'
import { childrenOf, styleOf } from '../platform/tree'
import { all, nothing } from '../platform/undo'
import { pageSize, zoomOf } from '../platform/viewport'
import { findSnapElement, followsContent, measureLengths } from './lengths'
import { markBody } from './natural-size'
import type { Runner } from './runner'
import { planStretch, type Stretch } from './stretch'
import { watchSize } from './watch-size'

/** A drawer that is sized by its content has few blocks; the rows of a long list are not watched one by one. */
const MAX_WATCHED = 50

/** Level by level, because a wrapper that is stretched to fit keeps its size when what is in it changes. */
function outerBlocks(content: HTMLElement) {
  const blocks = [content]
  for (const block of blocks) blocks.push(...childrenOf(block, MAX_WATCHED - blocks.length))
  return blocks
}

/**
 * Sizes and measures a drawer for as long as it is on screen, and tells core. Lengths are in Content's own px.
 * `unstretch` takes away any animation that has a say in Content's size.
 */
export function createGeometry(stage: Stage, runner: Runner, unstretch: () => void) {
  const { core, parts, content, isStretching } = stage
  const watcher = watchSize(content, { onScreen: remeasure, onContent: followContent, isStretching })
  let unfit = nothing
  let measuredFor: unknown[] = []
  // As of the latest measurement.
  let room: Room
  let measured: Placement
  let screen: number[] = []
  let marked: ReturnType<typeof markBody>

  const points = () => (stage.axis.sign && stage.options.snapPoints) || []
  const followed = () => points().filter(followsContent)

  function extent() {
    const size = content[sidesOf(stage.axis).offsetSize]
    return size && size + room.gap
  }

  /** The width and height of the page, or of the container that the drawer is confined to. */
  function readScreen() {
    const { container } = room
    const sizes = container ? [container.clientWidth, container.clientHeight] : pageSize(content)
    const scale = (container ? zoomOf(container) : 1) / zoomOf(content)
    return sizes.map((size) => size * scale)
  }

  function remeasure() {
    measuredFor = []
    // Taken out of the page along with its container, it would go on holding the page unseen.
    if (!content.isConnected) stage.controller.close()
    stage.refresh()
  }

  /** Lets each feature prepare Content, and have its say on the room that there is. */
  function makeRoom() {
    const { attached } = sidesOf(stage.axis)
    const style = styleOf(content)
    // A floating drawer has further to go before it is off screen.
    const inset =
      amount(style.getPropertyValue(attached)) + amount(style.getPropertyValue(`margin-${attached}`))
    room = { gap: stage.axis.sign ? Math.max(0, inset) : 0, minimum: 0 }
    for (const running of runner.running) {
      const { undo, ...changes } = running.fit?.(room) ?? {}
      room = { ...room, ...changes }
      unfit = all(unfit, undo)
    }
  }

  /** The size that the points ask for; 0 without any. */
  function wantedBy({ viewport, lengths }: Pick<Placement, 'viewport' | 'lengths'>) {
    const each = points().map((point) => snapLength(point, { viewport, size: 0, lengths }) ?? viewport)
    const largest = Math.max(0, ...each)
    return largest && Math.max(largest, room.minimum)
  }

  /** Gives Content its size, and measures it. */
  function fit(): Placement {
    const before = screen
    screen = readScreen()
    const viewport = room.viewport ?? screen[stage.axis.key === 'x' ? 0 : 1]!
    const follows = followed().length > 0

    marked = follows ? markBody(stage) : undefined
    const unsize = follows && borrowStyles(content, { '--drawer-size': 'fit-content' })
    const natural = follows ? extent() : 0
    marked?.calibrate()
    let lengths = measureLengths(stage, viewport, natural)
    const wanted = wantedBy({ viewport, lengths })
    const resize = wanted > 0 && borrowStyles(content, { '--drawer-size': px(wanted - room.gap) })
    unfit = all(unfit, marked?.undo, unsize, resize)
    if (follows) lengths = measureLengths(stage, viewport, natural)

    // Nothing has been seen yet of a drawer that is about to come in.
    const sudden = !sameItems(screen, before) || (core.state.open && !core.frame.visible)
    return { viewport, size: extent(), lengths, minimum: room.minimum, sudden }
  }

  function watch() {
    const marks = followed().map((point) => findSnapElement(content, point))
    // While it is stretched, Content's own size says nothing of what is in it.
    const deep = marks.length > 0 || isStretching()
    const blocks = deep ? outerBlocks(content) : []
    const watched = [content, room.container, parts.header, parts.footer, ...marks, ...blocks]
    watcher.watch(
      watched.filter((element) => !!element),
      deep,
    )
  }

  function report(next: Placement) {
    measured = next
    geometry.size = next.size
    core.measure(next)
    stage.redraw()
  }

  function measure() {
    for (const running of runner.running) running.beforeMeasure?.()
    unstretch()
    unfit()
    makeRoom()
    const fitted = fit()
    geometry.stretch = planStretch(stage, room.gap)
    const own: Placement = { ...fitted, breadth: geometry.stretch.breadth }
    report(runner.running.reduce((last, running) => running.adjust?.(last) ?? last, own))
    for (const running of runner.running) running.measured?.()
    watch()
  }

  /** Follows a change inside the drawer from the layout that there is, with one more at most, or else measures. */
  function followContent() {
    const isAsMeasured = () => Math.abs(extent() - geometry.size) < 1
    const mayDerive = marked && !room.minimum && !isStretching()
    const natural = mayDerive && isAsMeasured() && sameItems(readScreen(), screen) && marked!.read()
    if (!natural) return remeasure()
    const lengths = measureLengths(stage, measured.viewport, natural + room.gap)
    if (sameFields(lengths, measured.lengths!)) return watch()
    // An element's place may depend on the size, and a card that changes size is laid out on every frame anyway.
    const wanted = wantedBy({ ...measured, lengths })
    const resizes = wanted !== wantedBy(measured)
    if (followed().some((point) => spell(point) !== 'content') || (resizes && room.gap)) return remeasure()

    stage.act(() => {
      const size = resizes ? wanted : measured.size
      const bodyHeight = size - room.gap - marked!.around()
      const refits = runner.running.map((running) => running.refit?.(bodyHeight))
      if (resizes) content.style.setProperty('--drawer-size', px(size))
      report({ ...measured, size, lengths, sudden: false })
      for (const refit of refits) refit?.()
      watch()
      // A style of the user's may hold Content to another size.
      if (isAsMeasured()) stage.refresh()
      else remeasure()
    })
  }

  const geometry = {
    size: 0,
    stretch: undefined as Stretch | undefined,
    remeasure,

    /** Measures again if anything that the last measurement rested on has changed. */
    update() {
      const { options, axis, look } = stage
      const { snapPoints, snapPoint, modalFrom, dimFrom, avoidKeyboard } = options
      const unlisted = snapPoint && !snapPoints?.includes(snapPoint) && snapPoint
      const key = [snapPoints, unlisted, modalFrom, dimFrom, avoidKeyboard, look.variant, look.unstyled]
      const inputs = [
        JSON.stringify(key),
        axis,
        parts.header,
        parts.body,
        parts.footer,
        parts.body?.dataset.unstyled,
      ]
      if (sameItems(inputs, measuredFor)) return
      measuredFor = inputs
      measure()
    },

    stop: all(watcher.stop, () => unfit()),
  }
  return geometry
}
