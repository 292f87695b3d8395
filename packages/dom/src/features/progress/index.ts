import type { Feature } from '../../contract'
import { borrowStyles } from '../../platform/borrow'
import { ownVariable } from '../../platform/css'
import { withStyles } from '../../platform/stylesheets'
import { all } from '../../platform/undo'

const PROGRESS = '--drawer-progress'

/** With `exposeProgress`, keeps `--drawer-progress` current on Content and Overlay. */
export const progress = /* @__PURE__ */ withStyles<Feature>(() => ownVariable('progress'), {
  when: ({ options, parts, content }) => options.exposeProgress && (parts.overlay ?? content),
  start({ content, parts }) {
    const elements = [content, parts.overlay].filter((element) => !!element)
    return {
      paint(frame) {
        for (const element of elements) element.style.setProperty(PROGRESS, String(frame.progress))
      },
      wantsFrames: () => true,
      stop: all(...elements.map((element) => borrowStyles(element, { [PROGRESS]: '0' }))),
    }
  },
})
