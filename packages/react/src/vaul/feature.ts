import { adoptStyles, background, bareContentPart, safely, type Feature } from '@drawer/dom/internal'
import type { Shared } from './context'
import { measureAsVaul, recedeAsVaul } from './geometry'
import { vaulStyles } from './styles'
import type { ContentHandlers } from './types'

const WRAPPER = '[data-vaul-drawer-wrapper], [vaul-drawer-wrapper]'

/** What Content was last rendered with. */
export interface Rendered extends Pick<Shared, 'props' | 'pushesParent'> {
  handlers: ContentHandlers
  /** Gets how far Content is moved at each snap point. */
  onMeasure(offsets: number[]): void
}

/** Where vaul differs on screen: its geometry, its Escape handler, and the way that a NestedRoot's parent recedes. */
const asVaul = (latest: () => Rendered): Feature => ({
  start(stage) {
    adoptStyles(stage.content, vaulStyles)
    return {
      offers: { hearEscape: (event) => safely(latest().handlers.onEscapeKeyDown, event) },
      adjust(measured) {
        const { measurement, offsets } = measureAsVaul(stage, latest().props, measured)
        latest().onMeasure(offsets)
        return measurement
      },
      tracks() {
        const stack = stage.stack()
        const below = stack.slice(0, stack.indexOf(stage.entry))
        return below
          .filter((entry) => latest().pushesParent && entry === stage.entry.parent)
          .map(recedeAsVaul)
      },
    }
  },
})

/** vaul's Content, whose place, size and look are the user's. */
export function vaulContentPart(latest: () => Rendered) {
  const darkens = ({ props } = latest()) => (props.setBackgroundColorOnScale ?? true) && !props.noBodyStyles
  return bareContentPart(background(WRAPPER, darkens), asVaul(latest))
}
