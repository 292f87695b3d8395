import { createDrawer, type DrawerOptions, type PointerSample } from '@drawer/core'
import { px } from '../../platform/sides'

/** The first view's place in the row. There is room for any number on either side of it. */
const FIRST_PLACE = 1000
/** How far apart a motion's keyframes are. */
const STEP_MS = 16

/** A view in the row, and the path that shows it. */
export interface Screen {
  element: HTMLElement
  path: readonly string[]
}

export interface SlideSetup {
  width: number
  /** The way that a view leaves when it is popped: 1 for the right, and -1 for the left. */
  sign: number
  options: Pick<DrawerOptions, 'motion' | 'flickVelocity' | 'momentum'>
  /** A swipe has been let go nearer to another view. */
  onSwipe(to: Screen): void
  onRest(): void
}

export type Slide = ReturnType<typeof startSlide>

/**
 * Lays views side by side and slides the row. To core the row is one wide drawer with a snap point for each view, so it
 * has a drawer's motion and release rules, and can be turned round or caught at any moment.
 */
export function startSlide(first: Screen, { width, sign, options, onSwipe, onRest }: SlideSetup) {
  const row = new Map([[FIRST_PLACE, first]])
  let current = FIRST_PLACE
  let animations: Animation[] = []

  const points = () => ({
    snapPoints: [...row.keys()].map((place) => place * width),
    snapPoint: current * width,
  })
  const core = createDrawer({
    ...options,
    ...points(),
    defaultOpen: true,
    direction: sign > 0 ? 'right' : 'left',
    dismissible: false,
    sequential: true,
    rubberBand: 0,
    onSnapPointChange: (point) => onSwipe(row.get(Number(point) / width)!),
  })
  core.measure({ viewport: width, size: 2 * FIRST_PLACE * width })

  function halt() {
    for (const animation of animations.splice(0)) {
      animation.onfinish = null
      animation.cancel()
    }
  }

  /** One animation for each view, which passes evenly through these positions of the row. */
  function animate(positions: number[], duration: number) {
    halt()
    animations = [...row].map(([place, { element }]) => {
      const keyframes = positions.map((position) => {
        const offset = place * width - position
        return { translate: px(sign * offset), opacity: Math.max(0, 1 - Math.abs(offset) / width) }
      })
      return element.animate(keyframes, { duration, fill: 'both' })
    })
  }

  /** Tells core how far the compositor has got. */
  function catchUp() {
    const { motion } = core
    if (motion) core.tick(motion.startTime! + Number(animations[0]?.currentTime ?? 0))
  }

  function play() {
    if (core.motion) core.tick(core.motion.startTime ?? 0)
    const { motion } = core
    if (!motion) return onRest()
    const steps = Math.ceil(motion.duration / STEP_MS)
    const positions = Array.from(
      { length: steps + 1 },
      (_, step) => motion.at((motion.duration * step) / steps).visible,
    )
    animate(positions, motion.duration)
    animations[0]!.onfinish = onRest
  }

  /** A drag winds paused animations, a ms for each px. */
  function wind() {
    const places = [...row.keys()].sort((a, b) => a - b)
    if (animations[0]?.playState !== 'paused' || animations.length !== row.size) {
      animate(
        places.map((place) => place * width),
        (places.length - 1) * width,
      )
      for (const animation of animations) animation.pause()
    }
    for (const animation of animations) animation.currentTime = core.frame.visible - places[0]! * width
  }

  /** Puts a view beside the current one, after it (1) or before it (-1), unless it is in the row. Returns its place. */
  function include(screen: Screen, side: number) {
    const [place = current + side] = [...row].find(([, { element }]) => element === screen.element) ?? []
    row.set(place, screen)
    return place
  }

  function change(made: () => void) {
    catchUp()
    const before = core.motion
    made()
    if (core.state.phase === 'dragging') wind()
    else if (!before || core.motion !== before) play()
  }

  return {
    sign,
    screens: () => [...row.values()],
    /** How far the row is from where it will rest, in px. */
    distance() {
      catchUp()
      return Math.abs(core.frame.visible - current * width)
    },

    go(screen: Screen, side: number) {
      change(() => {
        core.pointerCancel()
        current = include(screen, side)
        core.setOptions(points())
      })
    },

    /** Takes hold of the row, which can then be pulled back as far as `before`. */
    grab(sample: PointerSample, before: Screen | undefined) {
      change(() => {
        core.pointerDown(sample)
        if (before) include(before, -1)
        core.setOptions(points())
      })
    },

    move(sample: PointerSample) {
      core.pointerMove(sample)
      if (core.state.phase === 'dragging') wind()
    },

    /** Lets go: by a release, or with no sample by a cancel. */
    letGo(sample?: PointerSample) {
      if (core.state.phase === 'dragging')
        change(() => (sample ? core.pointerUp(sample) : core.pointerCancel()))
    },

    stop() {
      halt()
      core.destroy()
    },
  }
}
