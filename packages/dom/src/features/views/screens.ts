import type { Frame } from '@drawer/core'
import type { Running, Stage, Track } from '../../contract'
import { borrowAttribute, borrowStyles } from '../../platform/borrow'
import { mediaAllows } from '../../platform/media'
import { px, translate } from '../../platform/sides'
import { contains, styleOf, viewOf } from '../../platform/tree'
import { all, nothing, type Undo } from '../../platform/undo'
import { createFocusTrail } from './focus-trail'
import { navigatorOf } from './navigator'
import { startSlide, type Screen, type Slide } from './slide'
import { shareGesture } from './swipe'

const WANTS_MOTION = '(prefers-reduced-motion: no-preference)'

/** Shows the view that the path ends in, and slides from one to the next. */
export function showScreens(stage: Stage): Running {
  const navigator = navigatorOf(stage)
  const views = stage.parts.views!
  const trail = createFocusTrail(stage)
  /** Views out of the flow keep the height that they had, and with it their scroll positions. */
  const parked = new Map<HTMLElement, { size: number; undo: Undo }>()
  let showing: Screen | undefined
  let slide: Slide | undefined
  let unframe = nothing

  const nameOf = ({ path }: Screen) => path.at(-1)!
  const readingSign = () => (styleOf(views).direction === 'rtl' ? -1 : 1)

  function screenAt(path: readonly string[]): Screen | undefined {
    const found = stage.attached('view').find(({ options }) => options.name === path.at(-1))
    return found && { element: found.element, path }
  }

  function park({ element }: Screen) {
    if (!parked.has(element))
      parked.set(element, {
        size: stage.size,
        undo: borrowStyles(element, { height: px(views.offsetHeight) }),
      })
  }

  function unpark(element: HTMLElement) {
    parked.get(element)?.undo()
    parked.delete(element)
  }

  function publish() {
    navigator.keep([...new Set([showing!, ...(slide?.screens() ?? [])].map(nameOf))])
    stage.redraw()
  }

  function rest() {
    slide?.stop()
    slide = undefined
    unframe()
    stage.act(() => {
      publish()
      stage.refresh()
    })
  }

  /** Keeps sliding views inside the drawer's corners. Only one that slides to its size has room beyond its edge. */
  function frame(): Undo {
    const isCard = stage.stretches() || stage.axis.key === 'x'
    const inset = isCard ? '0' : stage.axis.sign > 0 ? '0 0 -100vh' : '-100vh 0 0'
    return all(
      borrowStyles(views, { 'clip-path': `inset(${inset} round ${styleOf(stage.content).borderRadius})` }),
      isCard && borrowAttribute(views, 'data-drawer-card'),
    )
  }

  /** The slide under way, or a new one from the view that shows. There is none where nothing is laid out. */
  function ensureSlide(sign = readingSign()) {
    const width = views.offsetWidth
    if (slide || !width || !('animate' in views)) return slide
    unframe = frame()
    const { flickVelocity, momentum, motion } = stage.options
    return (slide = startSlide(showing!, {
      width,
      sign,
      options: { flickVelocity, momentum, motion: mediaAllows(WANTS_MOTION, viewOf(views)) && motion },
      onSwipe: ({ path }) => navigator.request(path, 'swipe'),
      onRest: rest,
    }))
  }

  function change(from: Screen, to: Screen) {
    const isBack = to.path.length < from.path.length
    if (from.element.isConnected && stage.state.open) ensureSlide()
    trail.leave(from, to)
    park(from)
    unpark(to.element)
    showing = to
    slide?.go(to, isBack ? -1 : 1)
    publish()
    stage.remeasure()
  }

  /** The bar of a view that is out of the flow stays on the screen's edge, as the active one's does. */
  function barTracks(): Track[] {
    const { key, sign } = stage.axis
    if (!slide || key !== 'y' || !sign || stage.stretches()) return []
    return stage.attached(sign > 0 ? 'footer' : 'header').flatMap(({ element }) => {
      const [, view] = [...parked].find(([view]) => contains(view, element)) ?? []
      return view ? { element, at: ({ visible }: Frame) => translate(0, sign * (visible - view.size)) } : []
    })
  }

  return {
    offers: {
      views: { depth: () => Math.max(0, navigator.views.path.length - 1), pop: navigator.pop },
      shareGesture: (own, press) =>
        shareGesture(stage, own, press, {
          readingSign,
          slide: () => slide,
          grab(sample, sign) {
            const before = screenAt(navigator.views.path.slice(0, -1))
            if (before && before.element !== showing?.element) park(before)
            if (showing)
              ensureSlide(sign)?.grab(sample, before?.element === showing.element ? undefined : before)
            if (slide) stage.act(publish)
          },
        }),
    },

    update() {
      trail.arrive()
      for (const element of parked.keys()) if (!element.isConnected) unpark(element)
      const wanted = screenAt(navigator.views.path)
      // The adapter has yet to render it.
      if (!wanted) return
      if (showing && showing.element !== wanted.element) return change(showing, wanted)
      showing = wanted
      if (nameOf(wanted) !== navigator.kept()) publish()
    },

    tracks: barTracks,

    stop() {
      slide?.stop()
      // A swipe that is under way ends after this, and must find nothing to move.
      slide = showing = undefined
      unframe()
      for (const element of parked.keys()) unpark(element)
      navigator.keep([])
    },
  }
}
