import type { Stage } from '../contract'
import { borrowAttribute } from '../platform/borrow'
import { layer, rule } from '../platform/css'
import { amount } from '../platform/sides'
import { withStyles } from '../platform/stylesheets'
import { childrenOf, styleOf, viewOf } from '../platform/tree'

/** Two boxes of no size, which the browser leaves where Body's content begins and ends, margins and all. */
const MARKS = ['::before', '::after']
const markStyles = () =>
  layer(
    ...MARKS.map((mark) => rule('[data-drawer-marked]', 'content:"";display:block;position:absolute', mark)),
  )

/** Sizes are rounded, and the marks' places are not. */
const ROUNDING_PX = 2
/** A wrapper that fills Body is among its first children. */
const MAX_CHECKED = 10

/** Whether an element's height may depend on its parent's. Firefox cannot tell. */
function mayFill(element: HTMLElement) {
  const { minHeight, maxHeight, display } = styleOf(element)
  return /%|stretch|fill|contents/.test(
    `${element.computedStyleMap?.().get('height') ?? '%'}${minHeight}${maxHeight}${display}`,
  )
}

/**
 * Measuring the natural size takes a layout without the drawer's own size, and one more to put that back. Where Body
 * is a plain block, the layout that there is tells it too. Call this while Content has its natural size.
 */
export const markBody = /* @__PURE__ */ withStyles(markStyles, ({ content, axis, parts }: Stage) => {
  const { body } = parts
  if (!body || axis.key === 'x') return
  const marks = MARKS.map((mark) => viewOf(body).getComputedStyle(body, mark))
  if (marks.some((mark) => mark.content !== 'none')) return
  let natural = NaN
  let padding = 0
  let error = 0

  /** The height of all that is around Body, which overflows Content where a point shows too little for it. */
  function around() {
    const last = parts.footer ?? body!
    const overflow = Math.max(0, last.offsetTop + last.offsetHeight - content.clientHeight)
    return content.offsetHeight + overflow - body!.offsetHeight
  }

  function derive() {
    const { display, flexGrow, minHeight, maxHeight } = styleOf(body!)
    const isPlain =
      display === 'block' &&
      amount(flexGrow) &&
      maxHeight === 'none' &&
      styleOf(content).overflow === 'visible' &&
      !/[1-9]/.test(minHeight + styleOf(content).minHeight) &&
      !childrenOf(body!, MAX_CHECKED).some(mayFill)
    return isPlain ? around() + padding + amount(marks[1]!.top) - amount(marks[0]!.top) : NaN
  }

  return {
    undo: borrowAttribute(body, 'data-drawer-marked'),
    around,
    /** Compares what the marks say with Content's natural height, which it has now. */
    calibrate() {
      const { paddingTop, paddingBottom } = styleOf(body)
      padding = amount(paddingTop) + amount(paddingBottom) + body.offsetHeight - body.clientHeight
      natural = content.offsetHeight
      error = derive() - natural
    },
    /** Content's natural height now, or NaN if that has to be measured. */
    read() {
      // Held to its greatest height, it stays so for as long as there is too much.
      if (!(Math.abs(error) < ROUNDING_PX)) return error > 0 && derive() >= natural ? natural : NaN
      const now = Math.round(derive() - error)
      // Body's size is rounded, one way or the other as Content's changes.
      return Math.abs(now - natural) <= 1 ? natural : (natural = now)
    },
  }
})
