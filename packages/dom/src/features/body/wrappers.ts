import type { Feature } from '../../contract'
import { borrowAttribute } from '../../platform/borrow'
import { adoptStyles } from '../../platform/stylesheets'
import { styleOf, viewOf } from '../../platform/tree'
import { all, type Undo } from '../../platform/undo'
import { wrappersOf } from '../../platform/wrappers'

/** A block cannot hand its height on, so it becomes a column. One with a layout of its own keeps that. */
function mark(wrapper: HTMLElement): Undo {
  const isBlock = () => !/flex|grid|contents|none/.test(styleOf(wrapper).display)
  adoptStyles(wrapper)
  return all(
    borrowAttribute(wrapper, 'data-drawer-wrapper'),
    isBlock() && borrowAttribute(wrapper, 'data-drawer-column'),
    // A reset or a class has said `display: block`.
    isBlock() && borrowAttribute(wrapper, 'data-drawer-forced'),
  )
}

/** Lets Body shrink to fit Content through whatever is wrapped around it. */
export const bodyWrappers: Feature = {
  when: ({ parts, content }) => !content.hasAttribute('data-drawer-bare') && parts.body,
  start({ parts, content }) {
    const wrappers = wrappersOf(parts.body, content)
    let unmark = all(...wrappers.map(mark))
    // The user may hide a wrapper, or lay it out anew.
    const observer = new (viewOf(content).MutationObserver)(() => {
      unmark()
      unmark = all(...wrappers.map(mark))
    })
    for (const wrapper of wrappers)
      observer.observe(wrapper, { attributeFilter: ['class', 'style', 'hidden'] })
    return {
      stop() {
        observer.disconnect()
        unmark()
      },
    }
  },
}
