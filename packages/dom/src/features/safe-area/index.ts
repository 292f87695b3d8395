import type { Feature } from '../../contract'
import { borrowAttribute } from '../../platform/borrow'
import { withStyles } from '../../platform/stylesheets'
import { styleOf } from '../../platform/tree'
import { safeAreaStyles } from './styles'

/**
 * Keeps a drawer on the screen's edge clear of notches and home bars. That takes a border which beats CSS resets, and
 * so users' borders too: it stays only where it comes to something.
 */
export const safeArea = /* @__PURE__ */ withStyles<Feature>(safeAreaStyles, {
  start: ({ content }) => ({
    fit({ gap, container }) {
      if (gap || container) return
      const undo = borrowAttribute(content, 'data-drawer-inset')
      if (!/[1-9]/.test(styleOf(content).borderWidth)) undo()
      return { undo }
    },
  }),
})
