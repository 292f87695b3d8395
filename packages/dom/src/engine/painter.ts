import type { Frame, Motion, TweenOptions } from '@drawer/core'
import type { Stage, Track } from '../contract'
import { borrowStyles, writeStyles } from '../platform/borrow'
import { nextFrame } from '../platform/events'
import { viewOf } from '../platform/tree'
import { all, nothing } from '../platform/undo'
import { keyframePlaces, keyframeTimes } from './keyframes'
import type { Runner } from './runner'

/** A frame, at 60 Hz. */
const LEAD_MS = 16

/** Shows core's frames: rest by inline styles, and movement by Web Animations, which the compositor plays or a drag winds. */
export function createPainter(stage: Stage, runner: Runner, isWatched: () => boolean) {
  const { core, content } = stage
  const view = viewOf(content)
  let tracks: Track[] = []
  let release = nothing
  let cancelFrame = nothing
  let stopMoving = nothing
  let animations: Animation[] = []
  /** Those among them that have a say in Content's size. */
  let stretching: Animation[] = []
  let playing: Motion | null = null
  let shown: Frame | Motion | 'drag' | undefined
  /** The most px that show in what is being shown. */
  let reach = 0

  const advance = (motion: Motion, elapsed: number) => core.tick((motion.startTime ?? 0) + elapsed)

  /** The animation is the clock: it starts when its first frame is ready, however long that takes. */
  function elapsed(motion: Motion) {
    const clock = animations[0]
    const over = !clock || clock.playState === 'finished' || clock.playState === 'idle'
    return over ? motion.duration + 1 : Number(clock.currentTime)
  }

  function halt() {
    for (const animation of animations.splice(0)) {
      animation.onfinish = animation.oncancel = null
      animation.cancel()
    }
    stopMoving()
    playing = null
  }

  /** Leaves the elements at the last of `frames`. */
  function write(frames: Frame[]) {
    for (const { element, at, onlyFrom } of tracks) if (!onlyFrom) writeStyles(element, at(frames.at(-1)!))
    reach = Math.max(...frames.map(({ visible }) => visible))
  }

  /** One animation for each track, which passes through each of `frames` at its time. */
  function animate(frames: Frame[], times: number[]) {
    const duration = times.at(-1)!
    const moving = tracks.filter(({ onlyFrom }) => onlyFrom?.(frames[0]!) ?? true)
    stopMoving = all(...moving.map((track) => track.whileMoving?.()))
    animations = moving.map(({ element, at }) => {
      const keyframes = frames.map((frame, index) => ({ ...at(frame), offset: times[index]! / duration }))
      return element.animate(keyframes, { duration, fill: 'backwards' })
    })
    stretching = animations.filter((_, index) => moving[index]!.onlyFrom)
  }

  /**
   * A drag winds paused animations, a ms for each px. Chromium then reuses the rest of each element's style and
   * skips the check for overlapping layers, both of which an inline style costs on every move.
   */
  function hold() {
    const places = keyframePlaces(core.frame, tracks, stage.size)
    halt()
    animate(places.map(core.frameAt), places)
    for (const animation of animations) animation.pause()
  }

  function wind({ visible }: Frame) {
    for (const animation of animations) animation.currentTime = visible
    reach = visible
  }

  /** An entrance's first frame would show nothing, so a spring, which has no duration to keep to, skips it. */
  function leadOf(motion: Motion) {
    const { duration, easing } = (stage.options.motion || {}) as TweenOptions
    const isSpring = (duration ?? easing) === undefined
    return isSpring && core.state.phase === 'opening' && !motion.at(0).visible ? LEAD_MS : 0
  }

  function play(motion: Motion) {
    const from = motion === playing ? elapsed(motion) : leadOf(motion)
    const running = animations[0]?.playState === 'running' && !animations[0].pending
    const times = keyframeTimes(motion, tracks)
    const frames = times.map(motion.at)
    halt()
    playing = motion
    write(frames)
    animate(frames, times)
    for (const animation of animations) {
      // Taking over from a running move, it must not stand still for the frame that a start takes.
      if (running) animation.startTime = Number(animation.timeline!.currentTime) - from
      else if (from) animation.currentTime = from
    }
    animations[0]!.onfinish = animations[0]!.oncancel = () => stage.act()
  }

  function paint() {
    let { motion } = core
    if (motion && motion !== playing) {
      advance(motion, 0)
      if (!content.animate) advance(motion, motion.duration + 1)
      // A callback may have planned anew.
      if (core.motion && core.motion !== motion) return paint()
      motion = core.motion
    }
    const { frame } = core
    const wanted = core.state.phase === 'dragging' && 'animate' in content ? 'drag' : (motion ?? frame)
    if (shown !== wanted) {
      shown = wanted
      if (wanted === 'drag') hold()
      else if (motion) play(motion)
      else {
        halt()
        write([frame])
      }
    }
    if (wanted === 'drag') wind(frame)

    for (const running of runner.running) running.paint?.(frame, reach)
    cancelFrame()
    if (motion && (isWatched() || runner.running.some((running) => running.wantsFrames?.())))
      cancelFrame = nextFrame(view, () => stage.act())
  }

  return {
    paint,
    catchUp() {
      if (playing && playing === core.motion) advance(playing, elapsed(playing))
    },
    /** Lets Content be measured. It lasts until the tracks are next set. */
    unstretch: () => stretching.forEach((animation) => animation.cancel()),
    setTracks(next: Track[]) {
      tracks = next
      const previous = release
      release = all(
        ...next.map(
          ({ element, at, fixed, onlyFrom }) =>
            !onlyFrom && borrowStyles(element, { ...fixed, ...at(core.frame) }),
        ),
      )
      previous()
      shown = undefined
    },
    stop: all(
      halt,
      () => release(),
      () => cancelFrame(),
    ),
  }
}
