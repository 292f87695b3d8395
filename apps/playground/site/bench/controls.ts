import type { DrawerOptions } from '@drawer/react'

export type Value = string | number | boolean | undefined

/** `initial` is what an untouched control shows: the option's default. */
export type Control =
  | { kind: 'toggle'; initial: boolean; follows?: 'modal' | 'dismissible' }
  | { kind: 'range'; initial: number; min: number; max: number; step: number }
  | { kind: 'select'; initial: string; choices: readonly string[] }
  | { kind: 'text'; initial: ''; placeholder: string }

const toggle = (initial: boolean, follows?: 'modal' | 'dismissible'): Control => ({
  kind: 'toggle',
  initial,
  follows,
})
const text = (placeholder: string): Control => ({ kind: 'text', initial: '', placeholder })
const select = (initial: string, ...others: string[]): Control => ({
  kind: 'select',
  initial,
  choices: [initial, ...others],
})
const range = (initial: number, min: number, max: number, step: number): Control => ({
  kind: 'range',
  initial,
  min,
  max,
  step,
})

/** The bench itself holds the drawer's state and listens to its callbacks. */
type Tunable = Exclude<
  keyof DrawerOptions,
  `on${string}` | 'id' | 'open' | 'defaultOpen' | 'appear' | 'snapPoint' | 'inspect'
>

/** A control for each option: a new option does not compile until it has one. */
export const optionControls = {
  direction: select('bottom', 'top', 'left', 'right', 'start', 'end', 'center'),
  snapPoints: text('none'),
  defaultSnapPoint: text('the first'),
  sequential: toggle(false),
  media: select('all', '(min-width: 768px)', '(orientation: portrait)'),
  motion: select('spring', 'tween', 'none'),
  exitMotion: select('as motion', 'spring', 'tween', 'none'),
  closeThreshold: range(0.5, 0, 1, 0.05),
  flickVelocity: range(0.5, 0, 3, 0.05),
  rubberBand: range(0.55, 0, 1, 0.05),
  momentum: toggle(true),
  draggable: toggle(true),
  handleOnly: toggle(false),
  expandToScroll: toggle(true),
  dismissible: toggle(true),
  closeOnSwipe: toggle(true, 'dismissible'),
  closeOnEscape: toggle(true, 'dismissible'),
  closeOnOutsideClick: toggle(true, 'dismissible'),
  history: toggle(false),
  modal: toggle(true),
  modalFrom: text('the lowest'),
  dimFrom: text('modalFrom'),
  scaleBackground: toggle(false),
  lockScroll: toggle(true, 'modal'),
  trapFocus: toggle(true, 'modal'),
  initialFocus: select('default', 'input', 'none'),
  finalFocus: select('default', 'h1', 'none'),
  avoidKeyboard: toggle(true),
  exposeProgress: toggle(false),
} satisfies Record<Tunable, Control>

export const controls = {
  ...optionControls,
  variant: select('default', 'floating', 'sheet', 'fullscreen', 'sidebar', 'dialog', 'minimal'),
  stiffness: range(400, 50, 1200, 10),
  damping: range(40, 4, 120, 1),
  mass: range(1, 0.2, 4, 0.1),
  duration: range(400, 50, 1500, 10),
  easing: select('default', 'linear', 'ease', 'ease-out', 'ease-in-out', 'cubic-bezier(0.3, 1.4, 0.5, 1)'),
}

export type Name = keyof typeof controls

/** What has been changed. */
export type Settings = Partial<Record<Name, Value>>

const motionParts: Record<string, Name[]> = {
  spring: ['stiffness', 'damping', 'mass'],
  tween: ['duration', 'easing'],
}

export const groupsFor = ({ motion = 'spring' }: Settings): Record<string, Name[]> => ({
  Motion: ['motion', ...(motionParts[String(motion)] ?? [])],
  Place: ['direction', 'variant', 'snapPoints', 'defaultSnapPoint', 'media'],
  Release: ['closeThreshold', 'flickVelocity', 'rubberBand', 'momentum', 'sequential'],
  Dragging: ['draggable', 'handleOnly', 'expandToScroll'],
  Dismissing: ['dismissible', 'closeOnSwipe', 'closeOnEscape', 'closeOnOutsideClick', 'history'],
  Page: ['modal', 'modalFrom', 'dimFrom', 'scaleBackground', 'lockScroll', 'exposeProgress'],
  Focus: ['trapFocus', 'initialFocus', 'finalFocus', 'avoidKeyboard'],
})

/** What an option comes to when it is left out, which may depend on others. */
export function defaultOf(name: Name, settings: Settings): Value {
  const control = controls[name]
  if (control.kind === 'toggle' && control.follows) return settings[control.follows] ?? control.initial
  if (name !== 'damping') return control.initial
  return Math.round(2 * Math.sqrt(Number(settings.stiffness ?? 400) * Number(settings.mass ?? 1)))
}

const snapPoints = '0.45, 0.9'

export const presets: readonly [Preset, ...Preset[]] = [
  { label: 'Default', settings: { snapPoints } },
  { label: 'Bouncy', settings: { snapPoints, stiffness: 320, damping: 16 } },
  { label: 'Heavy', settings: { snapPoints, stiffness: 260, mass: 2.5, rubberBand: 0.2, sequential: true } },
  { label: 'Timed', settings: { snapPoints, motion: 'tween', duration: 500, scaleBackground: true } },
  { label: 'Side panel', settings: { direction: 'end', variant: 'floating' } },
]

export interface Preset {
  label: string
  settings: Settings
}
