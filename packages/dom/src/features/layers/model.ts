import type { Place, Stage } from '../../contract'
import { ancestry, childrenOf, closest, contains, focusedIn } from '../../platform/tree'
import { all, type Undo } from '../../platform/undo'
import { watchChanges } from './changes'
import { createCover } from './cover'
import { handFocusTo } from './hand-focus'
import {
  DIALOG,
  floats,
  has,
  isHidden,
  isHollow,
  isToaster,
  KEPT,
  LIVE,
  OURS,
  POPUP,
  shows,
  toastAround,
} from './kinds'
import { createLift, levelOf, liftKept } from './levels'
import { listOf } from './top'
import { survey } from './survey'

export type Model = ReturnType<typeof createModel>

/**
 * Sorts the page, for as long as a drawer is on screen. What lies in its flow is behind, and so is what floated there
 * as the drawer came. What floats into view later is above, as are toasts. The page is looked over once; from then on
 * only what changes is. `onChange` is called after each such review.
 */
export function createModel(stage: Stage, onChange: (grew: boolean) => void) {
  const { content } = stage
  const document = content.ownerDocument
  /** The floating layers above, each with the undo of its lifting. */
  const above = new Map<HTMLElement, Undo>()
  /** The floating layers that are the page's own. */
  const behind = new Set<HTMLElement>()
  /** What showed nothing when last seen. It can come into view by a change inside it or around it. */
  const dormant = new Set<HTMLElement>()
  /** Live regions and keep-active elements. */
  const kept = new Set<HTMLElement>()
  /** Other libraries' dialogs that were open first, and the menu that it was opened from. */
  let below: HTMLElement[] = []
  /** Layers that came into view inside what was inert, since the last review. */
  const uncovered: HTMLElement[] = []
  let surveyed = false
  let covering = false

  const cover = createCover(document, (element) => dormant.add(element))
  const changes = watchChanges(content, review, (elements) => covering && cover.drop(elements))
  const lift = createLift(stage, behind)
  const layerOf = (element: Element | null) => ancestry(element).find((step) => above.has(step))

  /** The parts of this drawer and of those above it. */
  function drawersFromHere() {
    const stack = stage.stack()
    const standings = stack.slice(stack.indexOf(stage.entry)).map((entry) => entry.read())
    return standings.flatMap(({ content, overlay }) => [content ?? [], overlay ?? []].flat())
  }

  function putAbove(layer: HTMLElement | undefined) {
    if (!layer || layerOf(layer) || contains(layer, content)) return
    above.set(layer, all())
    dormant.delete(layer)
    if (covering && cover.covers(layer)) uncovered.push(layer)
    cover.spare(layer)
  }

  /** Spares the live regions and keep-active elements in an element, and returns them. */
  function keepIn(scope: HTMLElement) {
    const selector = `${KEPT}, ${LIVE}`
    const found = [scope, ...scope.querySelectorAll<HTMLElement>(selector)].filter(
      (element) => element.matches(selector) && !closest(element, OURS),
    )
    for (const element of found) {
      kept.add(element)
      cover.spare(element)
      const toast = element.matches(LIVE) ? toastAround(element) : undefined
      if (!behind.has(toast!)) putAbove(toast)
    }
    return found
  }

  /** Finds the layers that an element is, or wraps. What takes room in the flow is not looked into. */
  function judge(element: HTMLElement, isNew: boolean) {
    if (element.matches(OURS) || above.has(element) || contains(element, content)) return
    if (floats(element) && !behind.has(element)) {
      // A new popup is often out of sight until it has been placed, and must be able to take focus meanwhile.
      const isComing = isNew && !cover.covers(element)
      if (isComing || shows(element) || element.getAnimations?.({ subtree: true })[0])
        return putAbove(element)
      dormant.add(element)
    } else if (isHidden(element)) {
      behind.delete(element)
      dormant.add(element)
    } else if (isHollow(element)) for (const child of childrenOf(element)) judge(child, isNew)
  }

  function review() {
    const changed = changes.take()
    // Until the page has been looked over, only what is new can be told from what was there.
    if (surveyed) {
      for (const element of dormant) {
        if (!element.isConnected) dormant.delete(element)
        else if (ancestry(element).some((step) => changed.has(step)))
          changed.set(element, !!changed.get(element))
      }
    }
    const count = above.size
    const touched: HTMLElement[] = []
    for (const [element, isNew] of changed) {
      if (!element.isConnected || !(surveyed || isNew) || layerOf(element)) continue
      const holder = ancestry(element).findLast((step) => dormant.has(step))
      if (holder && holder !== element) judge(holder, false)
      if (!layerOf(element)) judge(element, isNew)
      touched.push(element, ...(isNew || element.matches(KEPT) ? keepIn(element) : []))
    }
    const grew = above.size > count
    for (const element of kept) if (!element.isConnected) kept.delete(element)
    if (covering) {
      drawersFromHere().forEach(cover.spare)
      cover.amend([...touched, ...[...above.keys()].slice(count)])
    }
    for (const [layer, undo] of above) {
      if (!layer.isConnected) {
        above.delete(layer)
        undo()
      } else if (stage.state.isTop) {
        const lower = lift(layer)
        if (lower) above.set(layer, all(undo, lower))
      }
    }
    uncovered.splice(0).forEach(handFocusTo)
    onChange(grew)
  }

  return {
    above,
    layerOf,
    review,

    placeOf(element: HTMLElement): Place {
      if (contains(content, element)) return 'inside'
      if (contains(element, content)) return 'behind'
      if (ancestry(element).some((step) => above.has(step) || kept.has(step))) return 'above'
      // What cannot be looked into, such as a password manager's closed shadow root, is never covered.
      return !stage.state.modal || cover.covers(element) ? 'behind' : 'above'
    },

    /** Whether anything outside the drawer is there for a screen reader. */
    hasLiveOutside: () => kept.size > 0 || [...above.keys()].some(shows),
    isOverDialog: () => below.some(shows),

    /** Takes what floats on the page now for the page's own, but for popups. Returns the highest level there. */
    survey() {
      for (const [layer, undo] of above) if (surveyed && !has(layer, POPUP) && above.delete(layer)) undo()
      review()
      keepIn(document.body)
      // A field that took focus as the drawer opened may have its list up already.
      const focused = focusedIn(document)
      if (contains(content, focused) && !contains(content, listOf(focused)))
        putAbove(ancestry(listOf(focused)).findLast(floats))

      let level = 0
      for (const { shadowRoot } of ancestry(content)) if (shadowRoot) changes.watch(shadowRoot)
      survey(document.body, (element) => {
        if (
          element.matches(`${OURS}, ${KEPT}`) ||
          above.has(element) ||
          (isHidden(element) && !floats(element))
        )
          return false
        if (element.shadowRoot) changes.watch(element.shadowRoot)
        if (floats(element) && !contains(element, content)) {
          if (!shows(element)) return !dormant.add(element)
          if (isToaster(element)) return (putAbove(element), false)
          behind.add(element)
        }
        level = Math.max(level, levelOf(element))
        return true
      })
      below = [...document.querySelectorAll<HTMLElement>(DIALOG), closest(stage.opener, POPUP)!].filter(
        (popup) =>
          popup &&
          !closest(popup, OURS) &&
          !popup.matches('[data-drawer-carrier]') &&
          !layerOf(popup) &&
          shows(popup),
      )
      surveyed = true
      return level
    },

    /** Keeps above the drawer the keep-active elements that would be above a drawer at the usual level. */
    liftKept: (): Undo =>
      all(...[...kept].map((element) => element.matches(KEPT) && liftKept(stage, element))),

    /** Makes what is behind inert and keeps it so, or leaves that to another drawer. */
    cover(isHolder: boolean) {
      covering = isHolder
      if (covering) cover.apply([...drawersFromHere(), ...above.keys(), ...kept])
    },

    stop() {
      changes.stop()
      above.forEach((undo) => undo())
    },
  }
}
