import type { Feature } from '../../contract'
import { layer, rule } from '../../platform/css'
import { withStyles } from '../../platform/stylesheets'
import { all, shared, type Undo } from '../../platform/undo'
import { holdPage } from './hold-page'
import { guardTouches } from './touch-guard'

const styles = () => layer(rule('[data-drawer-locked]', 'overflow:hidden!important'))

const lockScroll = (document: Document): Undo =>
  shared(document, 'lock', () =>
    all(
      holdPage(document),
      // Only WebKit on iOS knows this property.
      document.defaultView!.CSS?.supports?.('-webkit-touch-callout', 'none') && guardTouches(document),
    ),
  )

export const lock = /* @__PURE__ */ withStyles<Feature>(styles, {
  when: (stage) => stage.options.lockScroll ?? stage.currentStop().modal,
  start: ({ content }) => ({ stop: lockScroll(content.ownerDocument) }),
})
