import type { InspectionEvent, Observer } from 'xstate'

/** A side of the screen. */
export type Edge = 'bottom' | 'top' | 'left' | 'right'

/** Where the drawer sits. `start` and `end` follow the writing direction; `center` is a dialog. */
export type Direction = Edge | 'start' | 'end' | 'center'

/** What the drawer is doing. */
export type Phase = 'closed' | 'opening' | 'open' | 'dragging' | 'settling' | 'closing'

type Unit =
  | `${'' | 'r'}${'em' | 'ex' | 'ch' | 'lh' | 'ic' | 'cap'}`
  | `${'v' | 'dv' | 'sv' | 'lv' | 'cq'}${'h' | 'w' | 'i' | 'b' | 'min' | 'max'}`
  | ('px' | '%' | 'cm' | 'mm' | 'in' | 'pt' | 'pc' | 'q')

/**
 * How much of the drawer shows: a share of the viewport (up to 1, or `'40%'`), pixels (above 1, or `'320px'`),
 * all but some pixels (below 0), any CSS length, `'content'`, or up to the far edge of the element `'#id'`.
 */
export type SnapPoint =
  | number
  | `${number}${Unit | Uppercase<Unit>}`
  | `${'calc' | 'min' | 'max' | 'clamp' | 'round' | 'var' | 'env'}(${string})`
  | 'content'
  | `#${string}`

/** Why the drawer asks to open or close. */
export type OpenChangeReason = 'trigger' | 'close' | 'swipe' | 'escape' | 'outside' | 'back' | 'media' | 'api'

/** Why the drawer asks for another snap point. `options` means that the current one left the list. */
export type SnapChangeReason = 'swipe' | 'handle' | 'outside' | 'api' | 'options'

/** A change that has not happened yet. */
export interface Refusable {
  /** Refuses the change. */
  cancel(): void
  /** Whether `cancel` has been called. */
  readonly cancelled: boolean
}

export interface OpenChangeDetails extends Refusable {
  reason: OpenChangeReason
  /** The value given to `close`, if any. */
  result: unknown
}

export interface SnapChangeDetails extends Refusable {
  reason: SnapChangeReason
  /** The point's place in `snapPoints`. */
  index: number
}

/** A resting place. A drawer without snap points has one, with a `null` point and the index -1. */
export interface Stop {
  point: SnapPoint | null
  index: number
  /** How many px it shows. */
  visible: number
  /** Whether the drawer is modal there, given `modal` and `modalFrom`. */
  modal: boolean
}

/** Where to draw the drawer at one moment. */
export interface Frame {
  /** Horizontal translation from fully shown, in px. */
  readonly x: number
  /** Vertical translation from fully shown, in px. */
  readonly y: number
  /** How many px are on screen. */
  readonly visible: number
  /** From 0 (closed) to 1 (the top snap point). */
  readonly progress: number
  /** The overlay's opacity. */
  readonly dim: number
  /** Whether the drawer is at rest. */
  readonly settled: boolean
  /** The resting places, lowest first. Not enumerable. */
  readonly stops: readonly Stop[]
}

/** A planned move, which a renderer may sample ahead of time. */
export interface Motion {
  /** In ms. */
  readonly duration: number
  /** When it began, on the caller's clock; `undefined` until the `tick` that starts it. */
  readonly startTime: number | undefined
  at(elapsed: number): Frame
}

/** A pointer's place in px, and its time in ms. */
export interface PointerSample {
  x: number
  y: number
  time: number
}

/** What the renderer has measured, in px along the drawer's axis. */
export interface Measurement {
  viewport: number
  /** The distance that takes the fully shown drawer off the screen. */
  size: number
  /** What the points that need a layout come to, such as `'20rem'` and `'content'`. One left out shows all. */
  lengths?: Readonly<Record<string, number>> | undefined
  /** The least that any snap point shows for now, as while a field must stay above a keyboard. */
  minimum?: number | undefined
  /** Whether the text runs from right to left. */
  rtl?: boolean | undefined
}

export interface DrawerState {
  readonly open: boolean
  readonly phase: Phase
  /** The point that it rests at or is heading for; `null` without snap points. */
  readonly snapPoint: SnapPoint | null
  /** That point's place in `snapPoints`, or -1. */
  readonly snapIndex: number
}

/** One drawer. Calls made inside its callbacks take effect in order, once the callback has returned. */
export interface DrawerController {
  /** The same object until something in it changes. */
  readonly state: DrawerState
  /** The frame as of the latest `tick` or pointer sample. */
  readonly frame: Frame
  /** The planned move, or `null` at rest and during a drag. */
  readonly motion: Motion | null
  /** The frame for any amount of px shown, as a drag would give it. It moves nothing. */
  frameAt(visible: number): Frame
  open(reason?: OpenChangeReason): void
  /** Asks to close, and hands `result` to `onOpenChange`. */
  close(result?: unknown, reason?: OpenChangeReason): void
  /** Asks for a point of `snapPoints`. A closed drawer will open at it. */
  snapTo(point: SnapPoint, reason?: SnapChangeReason): void
  /** Asks for the point at `index` in `snapPoints`. A negative index counts from the end. */
  snapToIndex(index: number, reason?: SnapChangeReason): void
  measure(measurement: Measurement): void
  /** Takes hold of the drawer where it was last drawn. With `reveal`, a closed one can be pulled out. */
  pointerDown(sample: PointerSample, gesture?: { reveal?: boolean }): void
  pointerMove(sample: PointerSample): void
  pointerUp(sample: PointerSample): void
  /** Lets go, and sends the drawer on to where it was going. */
  pointerCancel(): void
  /** Advances the planned move to `time`. */
  tick(time: number): Frame
  /** Calls `listener` after each change of `state`. Returns the undo. */
  subscribe(listener: (state: DrawerState) => void): () => void
  /** Changes the given options and keeps the others. `undefined` restores a default. */
  setOptions(options: DrawerOptions): void
  destroy(): void
}

export interface SpringOptions {
  /** @default 400 */
  stiffness?: number | undefined
  /** @default critical: the fastest that does not bounce */
  damping?: number | undefined
  /** @default 1 */
  mass?: number | undefined
}

/** A CSS keyword or `cubic-bezier()`, its four numbers, or a function from 0..1 to 0..1. */
export type Easing =
  | 'linear'
  | `ease${'' | '-in' | '-out' | '-in-out'}`
  | `cubic-bezier(${string})`
  | readonly [number, number, number, number]
  | ((progress: number) => number)

export interface TweenOptions {
  /** In ms. A throw shortens it. @default 400 */
  duration?: number | undefined
  /** @default a strong ease-out */
  easing?: Easing | undefined
}

/** Gets the frame, and the pointer's velocity in px/ms, positive towards open. */
export type DragListener = (frame: Frame, velocity: number) => void

/** Every option may change while the drawer is open, and `undefined` means its default. */
export interface DrawerOptions {
  /** Whether it is open, when you control that. */
  open?: boolean | undefined
  /** Whether it starts open. @default false */
  defaultOpen?: boolean | undefined
  /** Whether a drawer that starts open plays its entrance. @default true where `open` controls it; false in core and on the element */
  appear?: boolean | undefined
  /** Called once for each change that the drawer asks for, and not when `open` itself changes. */
  onOpenChange?: ((open: boolean, details: OpenChangeDetails) => void) | undefined
  /** Called once for a swipe that would have closed it, were `closeOnSwipe` on. */
  onDismissAttempt?: ((details: { reason: 'swipe' }) => void) | undefined
  /** Called when the phase changes. */
  onPhaseChange?: ((phase: Phase) => void) | undefined
  /** Called once when an entrance or an exit really ends, whoever began it. */
  onAnimationEnd?: ((open: boolean) => void) | undefined
  /** The edge that it comes from. @default 'bottom' */
  direction?: Direction | undefined
  /** The places where it rests, in any order, at most 100. `0` is skipped, and `center` ignores them all. */
  snapPoints?: readonly SnapPoint[] | undefined
  /** The current point, when you control that. One that is not in the list rests at the nearest. */
  snapPoint?: SnapPoint | null | undefined
  /** The point that it opens at. @default the first listed */
  defaultSnapPoint?: SnapPoint | null | undefined
  /** Called once for each change of point that the drawer asks for. */
  onSnapPointChange?: ((point: SnapPoint, details: SnapChangeDetails) => void) | undefined
  /** Whether a release ends at most one point from where the drag began. @default false */
  sequential?: boolean | undefined
  /** Whether the page is dimmed, inert and locked, and focus is kept inside. @default true */
  modal?: boolean | undefined
  /** The point below which the page is live and undimmed. @default the lowest */
  modalFrom?: SnapPoint | undefined
  /** The point at which the overlay is fully dark, if not `modalFrom`. @default modalFrom */
  dimFrom?: SnapPoint | undefined
  /** The default of the `closeOn` options. Close and the API always work. @default true */
  dismissible?: boolean | undefined
  /** Whether a swipe can close it. @default dismissible */
  closeOnSwipe?: boolean | undefined
  /** Whether it can be dragged. @default true */
  draggable?: boolean | undefined
  /** The share of the way from the lowest point to closed past which a still release closes. @default 0.5 */
  closeThreshold?: number | undefined
  /** The speed in px/ms from which a release always leaves for the next snap point, or closes. @default 0.5 */
  flickVelocity?: number | undefined
  /** Whether a release looks ahead to where its speed would carry the drawer. @default true */
  momentum?: boolean | undefined
  /** How far it gives past its ends, from 0 (not at all) to 1. @default 0.55 */
  rubberBand?: number | undefined
  /** A spring, a tween, or `false` for no animation. @default a critically damped spring */
  motion?: SpringOptions | TweenOptions | false | undefined
  /** A motion for the exit alone. @default motion */
  exitMotion?: SpringOptions | TweenOptions | false | undefined
  /** XState's inspector, which hears of the drawer's actor from its first opening. The default build has no actor. */
  inspect?: Observer<InspectionEvent> | ((event: InspectionEvent) => void) | undefined
  /** Called when a pointer takes hold, with the arguments of `onDrag`. */
  onDragStart?: DragListener | undefined
  /** Called on each move of a drag, with the frame and the velocity in px/ms, positive towards open. */
  onDrag?: DragListener | undefined
  /** Called when a drag ends, however it ends, with the arguments of `onDrag`. */
  onDragEnd?: DragListener | undefined
  /** Called on every frame of any movement. */
  onFrame?: ((frame: Frame) => void) | undefined
}
