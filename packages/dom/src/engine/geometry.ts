import type { Measurement } from '@drawer/core'
import { sameItems, snapLength } from '@drawer/core/internal'
import type { Room, Stage } from '../contract'
import { borrowStyles } from '../platform/borrow'
import { amount, px, sidesOf } from '../platform/sides'
import { childrenOf, styleOf, viewOf } from '../platform/tree'
import { all, nothing } from '../platform/undo'
import { findSnapElement, followsContent, measureLengths } from './lengths'
import type { Runner } from './runner'
import { watchSize } from './watch-size'

/** A drawer that is sized by its content has few blocks; the rows of a long list are not watched one by one. */
const MAX_WATCHED = 50

/** Level by level, because a wrapper that is stretched to fit keeps its size when what is in it changes. */
function outerBlocks(content: HTMLElement) {
  const blocks = [content]
  for (const block of blocks) blocks.push(...childrenOf(block).slice(0, MAX_WATCHED - blocks.length))
  return blocks
}

/** Sizes and measures a drawer for as long as it is on screen, and tells core. */
export function createGeometry(stage: Stage, runner: Runner) {
  const { core, parts, content } = stage
  const watcher = watchSize(content, remeasure)
  let unfit = nothing
  let measuredFor: unknown[] = []

  function remeasure() {
    measuredFor = []
    // Taken out of the page along with its container, it would go on holding the page unseen.
    if (!content.isConnected) stage.controller.close()
    stage.refresh()
  }

  /** Lets each feature prepare Content, and have its say on the room that there is. */
  function makeRoom(): Room {
    const { attached } = sidesOf(stage.axis)
    const style = styleOf(content)
    // A floating drawer has further to go before it is off screen.
    const inset =
      amount(style.getPropertyValue(attached)) + amount(style.getPropertyValue(`margin-${attached}`))
    let room: Room = { gap: stage.axis.sign ? Math.max(0, inset) : 0, minimum: 0 }
    for (const running of runner.running) {
      const { undo, ...changes } = running.fit?.(room) ?? {}
      room = { ...room, ...changes }
      unfit = all(unfit, undo)
    }
    return room
  }

  /** Gives Content its size, and measures it. */
  function fit({ gap, minimum, container, height }: Room): Measurement {
    const { axis, options } = stage
    const { offsetSize, clientSize, innerSize } = sidesOf(axis)
    const points = axis.sign ? (options.snapPoints ?? []) : []
    // WebKit shrinks the window's inner size under a pinch zoom, and the page's own size stays.
    const windowSize = Math.max(
      viewOf(content)[innerSize],
      content.ownerDocument.scrollingElement?.[clientSize] ?? 0,
    )
    const viewport = (axis.key === 'y' && height) || (container?.[clientSize] ?? windowSize)
    const extent = () => content[offsetSize] && content[offsetSize] + gap

    const unsize = points.some(followsContent) && borrowStyles(content, { '--drawer-size': 'fit-content' })
    const natural = unsize ? extent() : 0
    const sized = { viewport, size: 0, lengths: measureLengths(stage, viewport, natural) }
    const largest = Math.max(0, ...points.map((point) => snapLength(point, sized) ?? viewport))
    const resize =
      largest > 0 && borrowStyles(content, { '--drawer-size': px(Math.max(largest, minimum) - gap) })
    unfit = all(unfit, unsize, resize)

    const size = extent()
    const lengths = unsize ? measureLengths(stage, viewport, natural) : sized.lengths
    return { viewport, size, lengths, minimum }
  }

  function watch({ container }: Room) {
    const followed = stage.options.snapPoints?.filter(followsContent) ?? []
    const blocks = followed.length ? outerBlocks(content) : []
    const marks = followed.map((point) => findSnapElement(content, point))
    const watched = [content, container, parts.header, parts.footer, ...marks, ...blocks]
    watcher.watch(
      watched.filter((element) => !!element),
      followed.length > 0,
    )
  }

  function measure() {
    const before = geometry.size
    for (const running of runner.running) running.beforeMeasure?.()
    unfit()
    const room = makeRoom()
    const measurement = runner.running.reduce((last, running) => running.adjust?.(last) ?? last, fit(room))
    geometry.size = measurement.size
    core.measure(measurement)
    geometry.resizing ||= !!before && before !== geometry.size && core.state.phase === 'settling'
    for (const running of runner.running) running.measured?.()
    watch(room)
    stage.redraw()
  }

  const geometry = {
    size: 0,
    resizing: false,
    remeasure,

    /** Measures again if anything that the last measurement rested on has changed. */
    update() {
      const { options, axis, look } = stage
      const { snapPoints, snapPoint, modalFrom, dimFrom, avoidKeyboard } = options
      const unlisted = snapPoint && !snapPoints?.includes(snapPoint) && snapPoint
      const key = [snapPoints, unlisted, modalFrom, dimFrom, avoidKeyboard, look.variant, look.unstyled]
      const inputs = [JSON.stringify(key), axis, parts.header, parts.body, parts.footer]
      if (!sameItems(inputs, measuredFor)) {
        measuredFor = inputs
        measure()
      }
      if (core.state.phase !== 'settling') geometry.resizing = false
    },

    stop: all(watcher.stop, () => unfit()),
  }
  return geometry
}
