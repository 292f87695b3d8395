// The dialog itself: Content, the Overlay behind it, and the Title and Description that name it.
import type { Attributes, Drawer, Feature, Part } from '../../contract'
import { paintKey } from '../../platform/first-paint'
import { withStyles } from '../../platform/stylesheets'
import { descriptionStyles, dialogStyles, titleStyles } from './styles'

export { aboveOverlay } from './order'
export { takeOver } from './take-over'

const stateAttributes = ({ state, baseId }: Drawer, element?: HTMLElement): Attributes => ({
  'data-drawer-unplaced': !element && state.present && paintKey(baseId),
  'data-direction': state.direction,
  'data-state': state.open ? 'open' : 'closed',
  'data-phase': state.phase,
  'data-snap-index': state.snapIndex >= 0 && String(state.snapIndex),
  'data-depth': String(state.depth),
  'data-modal': state.modal,
  hidden: !state.present,
})

const contentAttributes: Part['attributes'] = (drawer, { variant }, _, element) => {
  const { baseId, parts, state } = drawer
  return {
    ...stateAttributes(drawer, element),
    id: baseId,
    role: 'dialog',
    tabindex: '-1',
    // Apple's screen readers drop all that is outside a modal dialog. The page is inert without it.
    'aria-modal': state.modal && !drawer.stage?.offers.layers?.hasLiveOutside() && 'true',
    // Until the parts are attached, as on a server, a Title is assumed.
    'aria-labelledby': parts.content ? parts.title?.id : `${baseId}-title`,
    'aria-describedby': parts.description?.id,
    'data-variant': variant,
    'data-drawer-scrolls': !!parts.content && !parts.body && !parts.views,
  }
}

/** A Content that runs these features. */
export const contentWith = /* @__PURE__ */ withStyles(
  dialogStyles,
  (features: readonly Feature[], marks?: Attributes): Part => ({
    name: 'content',
    attributes: contentAttributes,
    features,
    marks,
  }),
)

export const overlayPart: Part = {
  name: 'overlay',
  attributes: (drawer, _, { variant }, element) => ({
    ...stateAttributes(drawer, element),
    'aria-hidden': 'true',
    'data-variant': variant,
  }),
}

export const titlePart = /* @__PURE__ */ withStyles<Part>(titleStyles, {
  name: 'title',
  attributes: ({ baseId }) => ({ id: `${baseId}-title` }),
})

export const descriptionPart = /* @__PURE__ */ withStyles<Part>(descriptionStyles, {
  name: 'description',
  attributes: ({ baseId }) => ({ id: `${baseId}-description` }),
})
