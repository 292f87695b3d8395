import type { SnapPoint } from '@drawer/core'
import type { Drawer } from '../contract'
import { at, body, content, layer, overlay, placed, rule } from '../platform/css'
import { paintKey } from '../platform/first-paint'

/** What a length is made of. A point with anything else in it is not written into a stylesheet. */
const PLAIN = /^(?!.*\/\*)[\w\s.,%()+*/-]+$/s

/** A snap point as a CSS length, if it is known without a layout. */
function toLength(point: SnapPoint, unit: string): string | undefined {
  const written =
    typeof point === 'number' ? (point > 0 && point <= 1 ? `${point * 100}%` : `${point}px`) : point.trim()
  if (!PLAIN.test(written) || /^content$/i.test(written)) return
  const length = written.replaceAll('%', unit)
  return length.startsWith('-') ? `calc(100${unit} + ${length})` : length
}

/** The declarations that show as much of a drawer as its snap point asks for. */
function showPoint({ state: { snapPoint }, axis, options: { snapPoints = [] } }: Drawer) {
  if (snapPoint === null || !axis.sign) return ''
  const unit = axis.key === 'x' ? 'dvw' : 'dvh'
  const shown = toLength(snapPoint, unit)
  // The theme says how far a floating drawer stands off its edge, which counts towards what shows.
  const size = (length: string) => `--drawer-size:calc(${length} - var(--_drawer-offset,0px))`
  if (!shown) return '--drawer-size:fit-content'
  // Cut to the height that shows, it has Header and Footer where they will be.
  if (axis.key === 'y') return size(shown)

  // A side drawer's text would wrap anew, so it has its full width and is moved.
  const widest = `max(${snapPoints.map((point) => toLength(point, unit) ?? shown)})`
  return `${size(widest)};transform:translateX(calc(${axis.sign}*max(0px,100% + var(--_drawer-offset,0px) - ${shown})))`
}

/** The CSS that does what a script will, for a drawer that no script has seen yet. */
export function restingPlace(drawer: Drawer) {
  const unplaced = `[data-drawer-unplaced="${paintKey(drawer.baseId)}"]`
  const own = content + unplaced + placed
  // One that plays its entrance starts off screen.
  if (drawer.options.appear && drawer.state.phase === 'opening') return `${unplaced}{visibility:hidden}`
  return (
    `${own}{${showPoint(drawer)}}${overlay}${unplaced}:not([data-modal]){opacity:0}` +
    layer(
      rule(`${own} :has(${body})`, 'display:flex;flex-direction:column;flex:auto;min-height:0'),
      // It has to win over the built-in rules, whose order is not known.
      `${own}:not(:has(${body})){overflow:auto}`,
    ) +
    // In `base` itself, it comes after Tailwind's reset and before any class.
    `@layer base{${rule([own + at('top'), own + at('bottom')], 'margin-inline:auto')}}`
  )
}
