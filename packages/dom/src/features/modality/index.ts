import type { Feature, Running, Stage } from '../../contract'
import { afterPaint } from '../../platform/events'
import { closest, contains, focusedIn, viewOf } from '../../platform/tree'
import { all, follow, nothing } from '../../platform/undo'
import { confineKeys } from './closing-key'
import { moveFocusIn } from './focus'
import { trapFocus } from './focus-trap'
import { holdsFocus, oweFocus, settleFocus } from './return-focus'
import { scrollByKeys } from './scroll-keys'

function start(stage: Stage): Running {
  const { content, entry, offers } = stage
  const document = content.ownerDocument
  const trap = follow(() => trapFocus(stage))
  const stopKeys = all(confineKeys(stage), scrollByKeys(stage))
  let giveFocusBack: (() => boolean) | undefined
  let wasOpen = false
  let opener: HTMLElement | null
  let appliedFor = ''
  let cancel = nothing

  function apply(open: boolean) {
    offers.layers?.syncInert()
    if (open) {
      // Another library's focus trap may have pulled focus back, which it cannot now that it is inert.
      // A drawer above that is on its way out has yet to give focus back itself.
      const uppermost = stage.stack().at(-1) === entry
      const stray = stage.state.modal && uppermost && !contains(content, focusedIn(document))
      if (stray && (holdsFocus(content) || closest(focusedIn(document), '[inert]'))) moveFocusIn(stage)
    } else giveFocusBack?.()
  }

  return {
    update() {
      const { state, options, core } = stage
      const stack = stage.stack()
      offers.layers?.notePage(state.modal)
      trap(state.isTop && (options.trapFocus ?? state.modal))

      if (state.open && (!wasOpen || opener !== stage.opener)) giveFocusBack = oweFocus(stage)
      opener = stage.opener
      if (state.open && !wasOpen) {
        // A drawer that was already in the page is inert along with it, and could not take focus.
        if (closest(content, '[inert]')) offers.layers?.syncInert()
        // A sheet that is simply part of the page as it loads has no claim to focus.
        if (state.modal || state.phase !== 'open') moveFocusIn(stage)
      }
      // At once, because the app may focus something on the page as soon as it knows that the drawer is closing.
      if (wasOpen && !state.open) offers.layers?.syncInert()
      wasOpen = state.open

      const key = [state.open, state.modal, stack.length, stack.indexOf(entry)].join()
      if (key === appliedFor) return
      appliedFor = key
      cancel()
      // Setting `inert` restyles the whole page, so the compositor is given its animation first.
      if (core.motion?.duration && 'animate' in content)
        cancel = afterPaint(viewOf(content), () => apply(state.open))
      else apply(state.open)
    },

    stop() {
      cancel()
      trap()
      offers.layers?.notePage(false)
      offers.layers?.syncInert()
      stopKeys()
      if (giveFocusBack) settleFocus(stage, giveFocusBack)
    },
  }
}

/** Orders what opening and closing do to the page's inertness and to focus, which depend on each other. */
export const modality: Feature = { start }
