import type { Instance } from '../driver/instance'
import { drawersIn } from '../driver/stack'
import { afterPaint } from '../util/events'
import { closest, contains, focusedIn, viewOf } from '../util/tree'
import { follow, nothing } from '../util/undo'
import { holdsFocus, moveFocusIn, returnFocus, returnPathOf, type ReturnPath } from './focus'
import { trapFocus } from './focus-trap'
import { notePage, syncInert } from './inert'
import { createScrollerStop } from './scroller-stop'

/** Orders what opening and closing do to the page's inertness and to focus, which depend on each other. */
export function createModality(drawer: Instance, content: HTMLElement) {
  const document = content.ownerDocument
  const trap = follow(() => trapFocus(drawer, content))
  const scrollerStop = createScrollerStop(drawer, content)
  /** Where focus goes back to, for as long as the drawer has taken it. */
  let returnTo: ReturnPath | undefined
  let appliedFor = ''
  let cancel = nothing

  function apply(open: boolean) {
    syncInert(document)
    if (open) {
      // Another library's focus trap may have pulled focus back, which it cannot now that it is inert.
      // A drawer above that is on its way out has yet to give focus back itself.
      const uppermost = drawersIn(document).at(-1) === drawer
      const stray = drawer.state.modal && uppermost && !contains(content, focusedIn(document))
      if (stray && (holdsFocus(content) || closest(focusedIn(document), '[inert]')))
        moveFocusIn(drawer, content)
    } else if (returnTo) {
      const below = drawersIn(document).findLast((other) => other !== drawer && other.state.modal)
      if (holdsFocus(content))
        returnFocus(drawer, content, [...returnTo, drawer.parts.trigger, below?.parts.content])
      returnTo = undefined
    }
  }

  return {
    update() {
      const { state, options, core } = drawer
      const stack = drawersIn(document)
      notePage(drawer, content, state.modal)
      trap(state.isTop && (options.trapFocus ?? state.modal))
      if (state.phase === 'open') scrollerStop.update()

      if (state.open && !returnTo) {
        returnTo = returnPathOf(drawer, content)
        syncInertIfCovered(content)
        // A sheet that is simply part of the page as it loads has no claim to focus.
        if (state.modal || state.phase !== 'open') moveFocusIn(drawer, content)
      }

      const key = [state.open, state.modal, stack.length, stack.indexOf(drawer)].join()
      if (key === appliedFor) return
      appliedFor = key
      cancel()
      // Toggling `inert` restyles the whole page, so the compositor is given its animation first.
      if (core.motion?.duration && 'animate' in content)
        cancel = afterPaint(viewOf(content), () => apply(state.open))
      else apply(state.open)
    },

    stop() {
      cancel()
      trap()
      scrollerStop.stop()
      notePage(drawer, content, false)
      apply(false)
    },
  }
}

/** A drawer that was already in the page is inert along with it, and could not take focus. */
function syncInertIfCovered(content: HTMLElement) {
  if (closest(content, '[inert]')) syncInert(content.ownerDocument)
}
