import { lagIn } from '@drawer/core/internal'
import type { Feature, Running, Stage } from '../../contract'
import { borrowStyles } from '../../platform/borrow'
import { listen } from '../../platform/events'
import { amount } from '../../platform/sides'
import { closest, contains, focusedIn, isTextField, styleOf, viewOf } from '../../platform/tree'
import { all } from '../../platform/undo'
import { zoomOf } from '../../platform/viewport'
import { revealField, roomForField } from './field'
import { holdPage } from './hold-page'
import { placeWithin } from './place'
import { watchResizedPage } from './resized-page'
import { readScreen, virtualKeyboardOf, type Span } from './screen'

function start(stage: Stage): Running {
  const { content, remeasure } = stage
  const document = content.ownerDocument
  const view = viewOf(content)
  const readResizedPage = watchResizedPage(stage)
  let seen: string | undefined
  // As of the latest measurement.
  let screen = readScreen(content)
  let isUp = false
  let slides = false
  let isSliding = false
  let origin: number | undefined

  const avoids = () => stage.options.avoidKeyboard !== false

  function typingIn() {
    const focused = focusedIn(document)
    return focused && isTextField(focused) ? focused : undefined
  }

  /** The field to keep in view, while a keyboard of any kind is up. */
  function field() {
    const focused = typingIn()
    return isUp && avoids() && contains(content, focused) ? focused : undefined
  }

  /** Rising above a keyboard that is up for the live page, the drawer would cover the field. */
  const isTypingOnPage = () =>
    !stage.state.modal && typingIn() && !closest(typingIn(), '[data-drawer-content]')

  function onViewport() {
    const { keyboardHeight, aboveKeyboard, x, y } = readScreen(content)
    const now = keyboardHeight || x ? [keyboardHeight, aboveKeyboard, x, y].join() : ''
    if (now === seen) return
    seen = now
    stage.act(() => {
      stage.refresh({ keyboardHeight })
      remeasure()
    })
  }

  if (screen.keyboardHeight) stage.refresh({ keyboardHeight: screen.keyboardHeight })

  /** Fits Content into what shows of the page, if that is less than all of it. */
  function place() {
    const zoom = zoomOf(content)
    const own = (span?: Span) => span && (span.map((length) => length / zoom) as Span)
    const above = avoids() && !isTypingOnPage() ? own(screen.aboveKeyboard) : undefined
    // The border that keeps it clear of the home bar goes behind the keyboard.
    if (above && stage.axis.sign) above[1] += amount(styleOf(content).borderBottomWidth)
    const spans = { x: own(screen.x), y: above ?? own(screen.y) }
    const [top, height] = spans.y ?? [0, screen.pageHeight / zoom]
    origin = stage.axis.direction === 'bottom' ? top + height : top
    if (!spans.y) return
    const undo = borrowStyles(content, {
      ...(spans.x && placeWithin(stage, 'x', spans.x, screen.pageWidth / zoom)),
      ...placeWithin(stage, 'y', spans.y, screen.pageHeight / zoom),
    })
    return { viewport: spans[stage.axis.key]?.[1], lifted: true, undo }
  }

  function reveal() {
    const focused = field()
    if (focused) revealField(stage, focused)
  }

  return {
    fit({ container }) {
      const before = screen
      screen = readScreen(content)
      const { keyboardHeight, pageWidth } = screen
      const resized = readResizedPage(!!typingIn())
      const moved =
        resized.moved || (keyboardHeight !== before.keyboardHeight && pageWidth === before.pageWidth)
      isUp = resized.taken || keyboardHeight > 0
      slides = moved && avoids() && !container
      origin = undefined
      const focused = stage.axis.key === 'y' && field()
      const minimum = focused ? roomForField(stage, focused) : 0
      return { ...(!container && place()), minimum }
    },
    adjust: (measurement) => ({
      ...measurement,
      origin: stage.axis.sign || origin === undefined ? origin : amount(styleOf(content).top),
      sudden: measurement.sudden && !slides,
    }),
    measured: reveal,
    // On its way to a smaller size, a list cannot be scrolled as far as it will be in the end.
    paint(frame) {
      if (isSliding) reveal()
      isSliding = isUp && !!lagIn(frame) && stage.core.state.phase !== 'dragging'
    },
    wantsFrames: () => isUp && stage.isStretching(),
    stop: all(
      () => stage.refresh({ keyboardHeight: 0 }),
      listen(view.visualViewport, 'resize scroll', onViewport),
      listen(virtualKeyboardOf(view), 'geometrychange', onViewport),
      listen(content, 'focusin', () => field() && remeasure()),
      listen(document, 'focusin', () => screen.keyboardHeight && isTypingOnPage() && remeasure()),
      // Only WebKit on iOS knows this property.
      view.CSS?.supports?.('-webkit-touch-callout', 'none') && holdPage(content),
    ),
  }
}

/**
 * Follows the on-screen keyboard. iOS Safari, and Chromium on Android by default, shrink only the visual viewport and
 * leave fixed elements behind the keyboard. By `interactive-widget`, a page can be resized or overlaid instead. Each is
 * reported in one step, while the keyboard slides: so it moves the drawer's `origin`, which core follows over time.
 */
export const keyboard: Feature = { start }
