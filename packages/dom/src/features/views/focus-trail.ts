import type { Stage } from '../../contract'
import { contains, focus, focusedIn } from '../../platform/tree'
import type { Screen } from './slide'

/** Takes focus into each view that is pushed, and back to what pushed it. A Body around the views keeps a place in each. */
export function createFocusTrail(stage: Stage) {
  const { content } = stage
  /** By depth: how each covered view was left. */
  const marks: { pusher: HTMLElement | null; top: number | undefined }[] = []
  let arriving: { to: Screen; mark: (typeof marks)[number] | undefined } | undefined
  let pressed: HTMLElement | undefined

  const sharedBody = () => (contains(stage.parts.body, stage.parts.views) ? stage.parts.body : undefined)

  return {
    leave(from: Screen, to: Screen) {
      const depth = from.path.length
      const pusher = pressed ?? focusedIn(content.ownerDocument)
      if (to.path.length > depth) marks[depth] = { pusher, top: sharedBody()?.scrollTop }
      arriving = { to, mark: to.path.length < depth ? marks[to.path.length] : undefined }
      marks.length = Math.min(marks.length, to.path.length)
      pressed = undefined
    },

    /** Call it on each update. A view can take focus only from the one after it was made active. */
    arrive() {
      // Safari does not focus a button on click, so a pressed Next counts for more than what has focus.
      const { trigger } = stage.cause()
      if (trigger?.hasAttribute('data-drawer-next')) pressed = trigger
      if (!arriving) return
      const { to, mark } = arriving
      arriving = pressed = undefined
      sharedBody()?.scrollTo?.({ top: mark?.top ?? 0, behavior: 'instant' })
      const focused = focusedIn(content.ownerDocument)
      // Focus that is on a live page, or that the new view has taken for itself, stays there.
      const isOurs = !focused || contains(focused, content) || contains(content, focused)
      if (!stage.state.isTop || !isOurs || contains(to.element, focused)) return
      // The view itself takes it, because a field would raise the on-screen keyboard.
      if (!(contains(content, mark?.pusher) && focus(mark?.pusher))) focus(to.element)
    },
  }
}
