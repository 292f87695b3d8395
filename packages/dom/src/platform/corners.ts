import { borrowStyles } from './borrow'
import { amount, px } from './sides'
import { styleOf } from './tree'
import { all, type Undo } from './undo'

const CORNERS = [
  ['top', 'left'],
  ['top', 'right'],
  ['bottom', 'left'],
  ['bottom', 'right'],
] as const

/** Rounds those square corners of an element that stick out of Content's round ones. Content itself must not clip. */
export function roundCorners(element: HTMLElement, content: HTMLElement): Undo {
  const [inner, outer] = [element.getBoundingClientRect(), content.getBoundingClientRect()]
  const radii = CORNERS.flatMap((sides) => {
    const name = `border-${sides.join('-')}-radius`
    const radiusOf = (box: HTMLElement) => amount(styleOf(box).getPropertyValue(name))
    const radius = radiusOf(content)
    const fromCentre = sides.map((side) => radius - Math.abs(inner[side] - outer[side]))
    const concentric = Math.min(...fromCentre)
    const sticksOut = concentric > 0 && Math.hypot(...fromCentre) > radius && !radiusOf(element)
    return sticksOut ? [[name, px(concentric)]] : []
  })
  return all(radii.length > 0 && borrowStyles(element, Object.fromEntries(radii)))
}
