import type { Feature, Stage } from '../../contract'
import { borrowAttribute, borrowStyles } from '../../platform/borrow'
import { findMainScroller, scrollBy, scrollSpan } from '../../platform/scrollers'
import { px } from '../../platform/sides'
import { all, nothing, type Undo } from '../../platform/undo'

/** With less than this between the bars, about two rows, a list cannot be used. */
const LEAST_ROOM_PX = 96

function isCramped({ parts: { body, footer }, content }: Stage) {
  // With no Body, Header scrolls away as it is.
  const room = body ? body.offsetHeight : content.clientHeight - (footer?.offsetHeight ?? 0)
  const list = room < LEAST_ROOM_PX && findMainScroller(body ?? content, 'y')
  return !!list && scrollSpan(list, 'y') > 0
}

/** Body stays a scroller, for the virtual lists and listeners that rest on that, and Content scrolls around it. */
function scrollWhole({ parts: { body }, content }: Stage): Undo {
  const undo = all(
    borrowAttribute(content, 'data-drawer-cramped'),
    body &&
      borrowStyles(body, {
        flex: 'none',
        'box-sizing': 'border-box',
        'max-height': px(content.clientHeight),
        'overscroll-behavior': 'auto',
      }),
  )
  // Body is small by the user's own choice.
  if (!scrollSpan(content, 'y')) undo()
  return undo
}

/** Where Header and Footer would leave too little of the list, as at 400% zoom, they scroll along with it. */
export const barsGiveWay: Feature = {
  when: ({ content }) => !content.hasAttribute('data-drawer-bare'),
  start(stage) {
    const { content } = stage
    let hold = nothing
    let scrolled = 0
    return {
      beforeMeasure() {
        scrolled = hold === nothing ? 0 : content.scrollTop
        hold()
      },
      adjust(measurement) {
        hold = isCramped(stage) ? scrollWhole(stage) : nothing
        if (scrolled) scrollBy(content, 'y', scrolled - content.scrollTop)
        return measurement
      },
      stop: () => hold(),
    }
  },
}
