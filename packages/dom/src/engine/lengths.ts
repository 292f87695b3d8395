import type { SnapPoint } from '@drawer/core'
import { snapLength, spell } from '@drawer/core/internal'
import type { Stage } from '../contract'
import { borrowStyles } from '../platform/borrow'
import { px, sidesOf } from '../platform/sides'
import { ancestry, findInside, styleOf } from '../platform/tree'

/** Whether a point depends on what is inside the drawer. */
export const followsContent = (point: SnapPoint) => /^(content|#)/.test(spell(point))

export const findSnapElement = (content: HTMLElement, point: SnapPoint) =>
  spell(point).startsWith('#')
    ? findInside(content, `[id=${JSON.stringify(spell(point).slice(1))}]`)
    : undefined

/** Lets the browser work a length out, in a property that takes any length and causes no layout. */
export function cssLength(content: HTMLElement, length: string, viewport: number) {
  const absolute = length.replace(/(\d*\.?\d+)%/g, (_, percent: string) =>
    px((Number(percent) * viewport) / 100),
  )
  const undo = borrowStyles(content, { 'scroll-margin-top': absolute })
  const resolved = content.style.scrollMarginTop ? parseFloat(styleOf(content).scrollMarginTop) : NaN
  undo()
  return resolved
}

/** From the drawer's free side to the far edge of an element, as if nothing were scrolled or scaled. */
function distanceTo(element: HTMLElement, { axis, content }: Stage) {
  const { attached, free, size, offsetSize, scroll } = sidesOf(axis)
  const box = content.getBoundingClientRect()
  const scale = box[size] / content[offsetSize]
  const path = ancestry(element)
  const scrolled = path
    .slice(1, path.indexOf(content) + 1)
    .reduce((sum, ancestor) => sum + ancestor[scroll], 0)
  return axis.sign * ((element.getBoundingClientRect()[attached] - box[free]) / scale + scrolled)
}

/** The px of each point that core cannot work out. One that cannot be resolved is left out, and so shows all. */
export function measureLengths(stage: Stage, viewport: number, natural: number) {
  const { content, options } = stage
  const { snapPoints = [], snapPoint, defaultSnapPoint, modalFrom, dimFrom } = options
  const lengths: Record<string, number> = {}
  for (const point of [...snapPoints, snapPoint, defaultSnapPoint, modalFrom, dimFrom]) {
    if (!point || snapLength(point, { viewport, size: 0 }) !== undefined) continue
    const element = findSnapElement(content, point)
    let length = followsContent(point) ? natural : cssLength(content, spell(point), viewport)
    if (element) length = distanceTo(element, stage)
    if (Number.isFinite(length)) lengths[point] = length
  }
  return lengths
}
