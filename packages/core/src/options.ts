import { ALLOWED } from './allowed'
import { between, BOOLEAN, check, each, FUNCTION, isRecord, refuse, type Rule } from './check'
import { parseEasing } from './easing'
import { isSnapPoint } from './snap-points'
import type { Direction, DrawerOptions, Easing, SnapPoint, SpringOptions, TweenOptions } from './types'

const defaults = {
  direction: 'bottom' as Direction,
  snapPoints: [] as readonly SnapPoint[],
  sequential: false,
  modal: true,
  dismissible: true,
  draggable: true,
  closeThreshold: 0.5,
  flickVelocity: 0.5,
  momentum: true,
  rubberBand: 0.55,
  motion: {} as SpringOptions | TweenOptions | false,
}

/** Options that have been checked, with their defaults filled in. */
export type Settings = DrawerOptions & typeof defaults & { closeOnSwipe: boolean }

const MAX_SNAP_POINTS = 100
const DIRECTIONS = ['bottom', 'top', 'left', 'right', 'start', 'end', 'center']

export const DIRECTION: Rule = [
  ALLOWED.direction,
  (value) => typeof value === 'string' && DIRECTIONS.includes(value.trim()),
]

const rules: Record<string, Rule> = {
  ...each('open defaultOpen appear sequential modal dismissible closeOnSwipe draggable momentum', BOOLEAN),
  ...each(
    'onOpenChange onDismissAttempt onPhaseChange onAnimationEnd onSnapPointChange onDragStart onDrag onDragEnd onFrame',
    FUNCTION,
  ),
  ...each('snapPoint defaultSnapPoint', [ALLOWED.point, (value) => value === null || isSnapPoint(value)]),
  ...each('modalFrom dimFrom', [ALLOWED.point, isSnapPoint]),
  ...each('closeThreshold rubberBand', between(0, 1)),
  flickVelocity: between(0, Infinity),
  direction: DIRECTION,
  snapPoints: [ALLOWED.points, (value) => Array.isArray(value) && value.length <= MAX_SNAP_POINTS],
  ...each('motion exitMotion', [
    ALLOWED.motion,
    (value) =>
      value === false || (isRecord(value) && (hasOnly(value, springRules) || hasOnly(value, tweenRules))),
  ]),
  inspect: [ALLOWED.inspect, (value) => FUNCTION[1](value) || isRecord(value)],
}

const springRules = each('stiffness damping mass', between(0.001, 1e6))
const tweenRules: Record<string, Rule> = {
  duration: between(0, 60_000),
  easing: [ALLOWED.easing, (value) => !!parseEasing(value as Easing)],
}

const defined = (values: object) => Object.entries(values).filter(([, value]) => value !== undefined)
const hasOnly = (values: object, allowed: object) => defined(values).every(([name]) => name in allowed)

/** Throws an error that names the option and its value, if any option is bad. */
export function checkOptions(options: DrawerOptions) {
  if (!isRecord(options as unknown)) refuse('options', options, 'an object')
  check(options, rules)
  for (const name of ['motion', 'exitMotion'] as const)
    check(options[name] || {}, { ...springRules, ...tweenRules }, `${name}.`)
  for (const [index, point] of options.snapPoints?.entries() ?? []) {
    if (!isSnapPoint(point)) refuse(`snapPoints[${index}]`, point, ALLOWED.point)
  }
}

export function withDefaults(options: DrawerOptions): Settings {
  const settings = { ...defaults, ...Object.fromEntries(defined(options)) }
  return {
    ...settings,
    direction: settings.direction.trim() as Direction,
    snapPoints: [...settings.snapPoints],
    closeOnSwipe: options.closeOnSwipe ?? settings.dismissible,
  }
}
