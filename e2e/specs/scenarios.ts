import { exhaustive } from '../harness/index.ts'

export const rows = (count) => [{ type: 'rows', count }]
export const isVertical = (edge) => edge === 'bottom' || edge === 'top'

/** The phone's length along the axis of a drawer on that edge. */
export const viewportOn = (edge) => (isVertical(edge) ? 800 : 390)
export const sizeOn = (edge) => (isVertical(edge) ? 600 : 300)

/** A drawer without snap points: 600 px from the top or bottom, 300 px from a side. */
export const plain = (options = {}, rest = {}) => ({
  size: sizeOn(options.direction ?? 'bottom'),
  options,
  ...rest,
})

/** A full-height drawer that rests at 400 and 800 px. */
export const halves = (options = {}, rest = {}) => ({
  options: { snapPoints: [0.5, 1], ...options },
  ...rest,
})

/** Every fixture runs the plain case of a test, and one fixture its variations. */
export const unless = (isPlainCase) => (isPlainCase ? {} : exhaustive)

/** The default spring. Scenarios otherwise get a quick tween. */
export const spring = {}
