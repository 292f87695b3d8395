import type { Frame, Motion } from '@drawer/core'
import type { Instance } from '../driver/instance'
import { targetOf } from '../driver/stops'
import { borrowAttribute, borrowStyles, writeStyles } from '../util/borrow'
import { nextFrame } from '../util/events'
import { viewOf } from '../util/tree'
import { all, follow, nothing } from '../util/undo'
import type { Geometry } from './geometry'
import { keyframePlaces, keyframeTimes } from './keyframes'
import type { Track } from './tracks'

const PROGRESS = '--drawer-progress'

/** Shows core's frames: rest by inline styles, and movement by Web Animations, which the compositor plays or a drag winds. */
export function createPainter(drawer: Instance, content: HTMLElement, geometry: Geometry) {
  const { core } = drawer
  const view = viewOf(content)
  let tracks: Track[] = []
  let exposed: HTMLElement[] = []
  let release = nothing
  let cancelFrame = nothing
  let stopMoving = nothing
  let animations: Animation[] = []
  let playing: Motion | null = null
  let shown: Frame | Motion | 'drag' | undefined
  const overdrawn = follow(() => borrowAttribute(content, 'data-drawer-overdrawn'))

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
    for (const { element, at } of tracks) writeStyles(element, at(frames.at(-1)!))
    overdrawn(frames.some(({ visible }) => visible > geometry.size))
  }

  /** One animation for each track, which passes through each of `frames` at its time. */
  function animate(frames: Frame[], times: number[]) {
    const duration = times.at(-1)!
    stopMoving = all(...tracks.map((track) => track.whileMoving?.()))
    animations = tracks.map(({ element, at }) => {
      const keyframes = frames.map((frame, index) => ({ ...at(frame), offset: times[index]! / duration }))
      return element.animate(keyframes, { duration, fill: 'backwards' })
    })
  }

  /**
   * A drag winds paused animations, a ms for each px. Chromium then reuses the rest of each element's style and
   * skips the check for overlapping layers, both of which an inline style costs on every move.
   */
  function hold() {
    const places = keyframePlaces(core.frame, tracks, geometry.size)
    halt()
    animate(places.map(core.frameAt), places)
    for (const animation of animations) animation.pause()
  }

  function wind({ visible }: Frame) {
    for (const animation of animations) animation.currentTime = visible
    overdrawn(visible > geometry.size)
  }

  function play(motion: Motion) {
    const from = motion === playing ? elapsed(motion) : 0
    const running = animations[0]?.playState === 'running' && !animations[0].pending
    const times = keyframeTimes(motion)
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
    animations[0]!.onfinish = animations[0]!.oncancel = () => drawer.act()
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

    for (const element of exposed) element.style.setProperty(PROGRESS, String(frame.progress))
    geometry.reserve.follow(geometry.size - frame.visible)
    cancelFrame()
    if (motion && (drawer.wantsFrames() || geometry.reserve.lags(geometry.size - targetOf(drawer))))
      cancelFrame = nextFrame(view, () => drawer.act())
  }

  return {
    paint,
    catchUp() {
      if (playing && playing === core.motion) advance(playing, elapsed(playing))
    },
    setTracks(next: Track[]) {
      tracks = next
      exposed = drawer.options.exposeProgress ? [content, drawer.parts.overlay].filter((part) => !!part) : []
      const previous = release
      release = all(
        ...next.map(({ element, at, fixed }) => borrowStyles(element, { ...fixed, ...at(core.frame) })),
        ...exposed.map((element) => borrowStyles(element, { [PROGRESS]: '0' })),
      )
      previous()
      shown = undefined
    },
    stop: all(
      halt,
      overdrawn,
      () => release(),
      () => cancelFrame(),
    ),
  }
}
