// Body: the part that scrolls.
import type { Part } from '../../contract'
import { safely } from '../../platform/events'
import { withStyles } from '../../platform/stylesheets'
import { bodyCorners } from './corners'
import { scrollEdge } from './scroll-edge'
import { bodyStyles } from './styles'
import { tabStop } from './tab-stop'
import { bodyWrappers } from './wrappers'

export const bodyPart = /* @__PURE__ */ withStyles<Part>(bodyStyles, {
  name: 'body',
  attributes({ state }, { scrollable = true }) {
    const scrolls = typeof scrollable === 'function' ? (safely(scrollable, state) ?? true) : scrollable
    return { 'data-scrollable': !scrolls && 'false' }
  },
  features: [bodyWrappers, bodyCorners, tabStop, scrollEdge],
})
