import type { DrawerState, SnapPoint } from '@drawer/dom'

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

/** The CSS that shows as much of a sheet as its snap point asks for, before any script has measured it. */
export function restingPlace({ direction, snapPoint }: DrawerState, points: readonly SnapPoint[] = []) {
  if (snapPoint === null) return ''
  const sideways = direction === 'left' || direction === 'right'
  const unit = sideways ? 'dvw' : 'dvh'
  const shown = toLength(snapPoint, unit)
  // The theme says how far a floating sheet stands off its edge, which counts towards what shows.
  const size = (length: string) => `--drawer-size:calc(${length} - var(--_drawer-offset,0px))`
  const rule = (declarations: string) => `:host [part~=content][data-drawer-content]{${declarations}}`
  if (!shown) return rule('--drawer-size:fit-content')
  // Cut to the height that shows, it has Header and Footer where they will be.
  if (!sideways) return rule(size(shown))

  // A side drawer's text would wrap anew, so it has its full width and is moved.
  const widest = `max(${points.map((point) => toLength(point, unit) ?? shown)})`
  const sign = direction === 'right' ? 1 : -1
  return rule(
    `${size(widest)};transform:translateX(calc(${sign} * max(0px, 100% + var(--_drawer-offset,0px) - ${shown})))`,
  )
}
