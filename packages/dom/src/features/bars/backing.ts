import type { Feature } from '../../contract'
import { borrowAttribute, borrowStyles } from '../../platform/borrow'
import { styleOf } from '../../platform/tree'
import { all, type Undo } from '../../platform/undo'
import { wrappersOf } from '../../platform/wrappers'

const CLEAR = 'rgba(0, 0, 0, 0)'

/** A bar's background as one word: its image, or else its colour. */
function paintOf(element: HTMLElement) {
  const { backgroundImage, backgroundColor } = styleOf(element)
  return backgroundImage === 'none' ? backgroundColor : backgroundImage
}

function back(bar: HTMLElement, wrappers: HTMLElement[], content: HTMLElement): Undo {
  // A wrapper paints what it inherits, and only a solid colour looks the same twice over. Anything else is copied.
  const isSolid = !/rgba|\/|gradient|url/.test(paintOf(content))
  return all(
    ...wrappers.map((wrapper) => borrowAttribute(wrapper, 'data-drawer-backing', isSolid ? 'solid' : '')),
    !isSolid && paintOf(bar) === CLEAR && borrowStyles(bar, { background: styleOf(content).background }),
  )
}

/** A bar that covers rows inherits Content's background and corners. This hands them on through its wrappers. */
export const barBacking: Feature = {
  start: (stage) => ({
    fit() {
      const { parts, content, axis } = stage
      const bars = [parts.footer, axis.direction === 'top' && parts.header].filter((bar) => !!bar)
      const undos = bars.map((bar) => {
        const wrappers = wrappersOf(bar, content)
        const isWrapped = wrappers.length > 0 && !wrappers.includes(parts.body!)
        return isWrapped && back(bar, wrappers, content)
      })
      return { undo: all(...undos) }
    },
  }),
}
