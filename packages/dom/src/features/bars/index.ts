// Header and Footer: the parts that stay put as Body scrolls.
import type { Part } from '../../contract'
import { withStyles } from '../../platform/stylesheets'
import { barBacking } from './backing'
import { headerCorners } from './corners'
import { barsGiveWay } from './give-way'
import { pinnedBar } from './pin'
import { barStyles } from './styles'

const features = /* @__PURE__ */ withStyles(barStyles, [barBacking, barsGiveWay, headerCorners, pinnedBar])

export const headerPart: Part = { name: 'header', features }
export const footerPart: Part = { name: 'footer', features }
