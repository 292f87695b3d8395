// Header and Footer: the parts that stay put as Body scrolls.
import type { Part } from '../../contract'
import { withStyles } from '../../platform/stylesheets'
import { pinnedBar } from './pin'
import { barStyles } from './styles'

const features = /* @__PURE__ */ withStyles(barStyles, [pinnedBar])

export const headerPart: Part = { name: 'header', features }
export const footerPart: Part = { name: 'footer', features }
