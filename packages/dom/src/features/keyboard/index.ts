import type { Feature, Running, Stage } from '../../contract'
import { borrowStyles, type Styles } from '../../platform/borrow'
import { listen } from '../../platform/events'
import { mayScroll, scrollBy } from '../../platform/scrollers'
import { amount, px } from '../../platform/sides'
import { ancestry, closest, contains, focusedIn, isTextField, styleOf, viewOf } from '../../platform/tree'
import { all } from '../../platform/undo'

/** A smaller loss of height is the browser's own bars. */
const MIN_KEYBOARD_PX = 60
/** The air around a focused field. */
const FIELD_MARGIN_PX = 12

function start(stage: Stage): Running {
  const { content, remeasure } = stage
  const document = content.ownerDocument
  const view = viewOf(content)
  const visual = view.visualViewport
  /** The window with no keyboard, by which a resized page is told from a small one. */
  let full = { width: view.innerWidth, height: view.innerHeight }
  let seen = ''

  /** WebKit shrinks `innerHeight` as the page is zoomed, which iOS does by itself for a field with small text. */
  const pageHeight = () => Math.max(view.innerHeight, document.scrollingElement?.clientHeight ?? 0)

  /** Zooming shrinks the visual viewport too, and by its scale. */
  function covered() {
    const height = visual ? Math.round(pageHeight() - visual.height * visual.scale) : 0
    return height < MIN_KEYBOARD_PX ? 0 : height
  }

  /** The field to keep in view, while a keyboard of either kind is up. */
  function field() {
    const focused = focusedIn(document)
    const typing = focused && contains(content, focused) && isTextField(focused)
    if (!typing || view.innerWidth !== full.width) full = { width: view.innerWidth, height: view.innerHeight }
    const up = covered() || full.height - view.innerHeight >= MIN_KEYBOARD_PX
    return typing && up && stage.options.avoidKeyboard !== false ? focused : undefined
  }

  /** Rising above a keyboard that is up for the live page, the drawer would cover the field. */
  function isTypingOnPage() {
    const focused = focusedIn(document)
    return !stage.state.modal && focused && isTextField(focused) && !closest(focused, '[data-drawer-content]')
  }

  function onViewport() {
    const keyboardHeight = covered()
    const now = keyboardHeight ? [keyboardHeight, visual!.height, visual!.offsetTop].join() : ''
    if (now === seen) return
    seen = now
    stage.act(() => {
      stage.refresh({ keyboardHeight })
      remeasure()
    })
  }

  if (covered()) stage.refresh({ keyboardHeight: covered() })

  /** Fits Content into what the keyboard leaves, if that is less than the page. */
  function avoid() {
    if (!covered() || stage.options.avoidKeyboard === false || isTypingOnPage()) return
    // iOS Safari also pans the visual viewport, to show the field.
    const { height, offsetTop } = visual!
    const { marginTop, marginBottom, maxHeight } = styleOf(content)
    const room = px(height - amount(marginTop) - amount(marginBottom))
    const place: Styles = stage.axis.sign
      ? {
          'margin-top': px(amount(marginTop) + offsetTop),
          'margin-bottom': px(amount(marginBottom) + pageHeight() - height - offsetTop),
        }
      : { top: px(offsetTop + height / 2) }
    const limit = maxHeight === 'none' ? room : `min(${maxHeight}, ${room})`
    return { height, undo: borrowStyles(content, { ...place, 'max-height': limit }) }
  }

  /** The least that must show for the field to fit between the bars. */
  function needs() {
    const { handle, header, footer } = stage.parts
    const focused = stage.axis.key === 'y' && field()
    if (!focused) return 0
    const blocks = [handle, header, footer].filter((bar) => !contains(bar, focused))
    const own = [header, footer].find((bar) => contains(bar, focused)) ?? focused
    return [...blocks, own].reduce((sum, block) => sum + (block?.offsetHeight ?? 0), 2 * FIELD_MARGIN_PX)
  }

  /** Scrolls the field into the part of its scrollers that will show once the drawer is at its stop. */
  function reveal() {
    const focused = field()
    if (!focused || contains(stage.parts.footer, focused)) return
    const path = ancestry(focused)
    const { key, sign } = stage.axis
    const hidden = key === 'y' && sign ? Math.max(0, content.offsetHeight - stage.currentStop().visible) : 0
    for (const scroller of path.slice(1, path.indexOf(content) + 1)) {
      if (!mayScroll(scroller, 'y')) continue
      const [box, frame, outer] = [focused, scroller, content].map((element) =>
        element.getBoundingClientRect(),
      ) as [DOMRect, DOMRect, DOMRect]
      const floor = outer.bottom - (sign > 0 ? hidden : 0) - (stage.parts.footer?.offsetHeight ?? 0)
      const ceiling = outer.top + (sign < 0 ? hidden + (stage.parts.header?.offsetHeight ?? 0) : 0)
      const below = box.bottom + FIELD_MARGIN_PX - Math.min(frame.bottom, floor)
      const above = box.top - FIELD_MARGIN_PX - Math.max(frame.top, ceiling)
      scrollBy(scroller, 'y', Math.min(Math.max(below, 0), above))
    }
  }

  return {
    fit: ({ container }) => ({ ...(!container && avoid()), minimum: needs() }),
    measured: reveal,
    stop: all(
      () => stage.refresh({ keyboardHeight: 0 }),
      listen(visual, 'resize scroll', onViewport),
      listen(content, 'focusin', () => field() && remeasure()),
      listen(document, 'focusin', () => covered() && isTypingOnPage() && remeasure()),
    ),
  }
}

/**
 * Follows the on-screen keyboard. iOS Safari, and Chromium on Android by default, shrink only the visual viewport
 * and leave fixed elements behind the keyboard; others resize the page.
 */
export const keyboard: Feature = { start }
