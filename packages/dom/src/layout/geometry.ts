import type { Measurement, Stop } from '@drawer/core'
import { sameItems, snapLength } from '@drawer/core/internal'
import type { Instance } from '../driver/instance'
import { currentStop } from '../driver/stops'
import { watchKeyboard } from '../page/keyboard'
import { borrowStyles } from '../util/borrow'
import { childrenOf, styleOf, viewOf } from '../util/tree'
import { all, nothing } from '../util/undo'
import { fillGap, keepToSafeArea } from './edges'
import { findSnapElement, followsContent, measureLengths } from './lengths'
import { createReserve } from './reserve'
import { amount, px, sidesOf } from './sides'
import { watchSize } from './watch-size'

/** A drawer that is sized by its content has few blocks; the rows of a long list are not watched one by one. */
const MAX_WATCHED = 50

/** Level by level, because a wrapper that is stretched to fit keeps its size when what is in it changes. */
function outerBlocks(content: HTMLElement) {
  const blocks = [content]
  for (const block of blocks) blocks.push(...childrenOf(block).slice(0, MAX_WATCHED - blocks.length))
  return blocks
}

export type Geometry = ReturnType<typeof createGeometry>

/** Sizes and measures a drawer for as long as it is on screen, and tells core. All reading of layout is here. */
export function createGeometry(drawer: Instance, content: HTMLElement, container: Element | undefined) {
  const { core, parts } = drawer
  const reserve = createReserve(content)
  const watcher = watchSize(content, remeasure)
  const keyboard = watchKeyboard(drawer, content, remeasure)
  let unfit = nothing
  let measuredFor: unknown[] = []
  let version = 0

  function remeasure() {
    measuredFor = []
    // Taken out of the page along with its container, it would go on holding the page unseen.
    if (!content.isConnected) drawer.controller.close()
    drawer.refresh()
  }

  /** Gives Content its size, and measures it. */
  function fit(): Measurement {
    const { axis, options, contentOptions } = drawer
    const { attached, offsetSize, clientSize, innerSize } = sidesOf(axis)
    const points = axis.sign ? (options.snapPoints ?? []) : []
    const style = styleOf(content)
    unfit()
    // A floating drawer has further to go before it is off screen.
    const inset =
      amount(style.getPropertyValue(attached)) + amount(style.getPropertyValue(`margin-${attached}`))
    const gap = axis.sign ? Math.max(0, inset) : 0
    const space = container ? undefined : keyboard.avoid()
    const unsafe = !contentOptions.bare && !container && !gap && !space && keepToSafeArea(content)
    // WebKit shrinks the window's inner size under a pinch zoom, and the page's own size stays.
    const windowSize = Math.max(
      viewOf(content)[innerSize],
      content.ownerDocument.scrollingElement?.[clientSize] ?? 0,
    )
    const viewport = (axis.key === 'y' && space?.height) || (container?.[clientSize] ?? windowSize)
    const extent = () => content[offsetSize] && content[offsetSize] + gap

    const unsize = points.some(followsContent) && borrowStyles(content, { '--drawer-size': 'fit-content' })
    const natural = unsize ? extent() : 0
    const sized = { viewport, size: 0, lengths: measureLengths(drawer, content, viewport, natural) }
    const largest = Math.max(0, ...points.map((point) => snapLength(point, sized) ?? viewport))
    const wanted = Math.max(largest, largest && keyboard.needs()) - gap
    const resize = largest > 0 && borrowStyles(content, { '--drawer-size': px(wanted) })
    const unfill = !!axis.sign && !gap && fillGap(content, axis)

    const size = extent()
    const lengths = unsize ? measureLengths(drawer, content, viewport, natural) : sized.lengths
    unfit = all(space?.undo, unsafe, unsize, resize, unfill)
    const measurement = { viewport, size, lengths, minimum: keyboard.needs() }
    return contentOptions.adjust?.(measurement) ?? measurement
  }

  const hiddenAt = ({ visible }: Stop) => (drawer.contentOptions.bare ? 0 : geometry.size - visible)
  const hiddenAtStops = (): [number, number] => [
    hiddenAt(currentStop(drawer)),
    hiddenAt(core.frame.stops[0]!),
  ]

  function measure() {
    const before = geometry.size
    reserve.set(drawer.axis, parts.body ?? content, () => {
      const measurement = fit()
      geometry.size = measurement.size
      core.measure(measurement)
      return hiddenAtStops()
    })
    geometry.resizing ||= !!before && before !== geometry.size && core.state.phase === 'settling'
    geometry.bars = [parts.handle, parts.header, parts.footer].reduce(
      (sum, bar) => sum + (bar?.offsetHeight ?? 0),
      0,
    )
    keyboard.reveal()

    const followed = drawer.options.snapPoints?.filter(followsContent) ?? []
    const blocks = followed.length ? outerBlocks(content) : []
    const marks = followed.map((point) => findSnapElement(content, point))
    const watched = [content, container, parts.header, parts.footer, ...marks, ...blocks]
    watcher.watch(
      watched.filter((element) => !!element),
      followed.length > 0,
    )
    version++
  }

  const geometry = {
    reserve,
    /** The distance that takes the fully shown drawer off screen. */
    size: 0,
    /** The height of the parts that never scroll. */
    bars: 0,
    /** Whether the move under way follows a change of its size. */
    resizing: false,
    /** Changes whenever what has been painted from these figures is out of date. */
    version: () => version,

    update() {
      const { options, axis, contentOptions } = drawer
      const { snapPoints, snapPoint, modalFrom, dimFrom, avoidKeyboard } = options
      const unlisted = snapPoint && !snapPoints?.includes(snapPoint) && snapPoint
      const key = [
        snapPoints,
        unlisted,
        modalFrom,
        dimFrom,
        avoidKeyboard,
        contentOptions.variant,
        contentOptions.unstyled,
      ]
      const inputs = [JSON.stringify(key), axis, parts.header, parts.body, parts.footer]
      if (!sameItems(inputs, measuredFor)) {
        measuredFor = inputs
        measure()
      }

      // The reserve grows as a move sets out and shrinks once it has ended, so that no drag waits for a layout.
      const { phase, open } = core.state
      const lacking = hiddenAt(currentStop(drawer)) - reserve.hidden
      if (phase === 'open' ? lacking : open && phase !== 'dragging' && lacking > 0) {
        reserve.set(axis, parts.body ?? content, hiddenAtStops)
        version++
      }
      if (phase !== 'settling') geometry.resizing = false
    },

    stop: all(watcher.stop, keyboard.stop, () => unfit(), reserve.stop),
  }
  return geometry
}
