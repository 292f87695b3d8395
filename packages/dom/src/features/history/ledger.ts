// The page's own entry is step 0, and each step above it is an entry with the same URL. The ledger keeps the browser
// at the step that the open drawers want. An entry cannot be deleted: it is left by going back, or skipped.
import { CAPTURE, later, listen } from '../../platform/events'
import { nothing } from '../../platform/undo'
import { keepScroll, navigationApi, onDeparture, type NavigationEvent } from './browser'
import { hasOthersState, markedStep, writeEntry } from './mark'
import { createSteps, type Member } from './steps'

/** The ms for a parent to answer `onOpenChange`, and for one drawer to take the place of another. */
const SETTLE = 50
/** The ms for a router to show the page that the person has come back to, and to scroll it. */
const ARRIVE = 500
/** The ms for a router to load a page that code has asked for at a click. A `popstate` would have it give up. */
const ROUTE = 3000
/** The ms after which a move is taken to have led nowhere. A browser does not say so. */
const GIVE_UP = 2000

export type Ledger = ReturnType<typeof createLedger>

/** There is one for a page, and it stays: a dead entry must be skipped when its drawer has long gone. */
export function createLedger() {
  const navigation = navigationApi()
  const steps = createSteps()
  let url: string
  let length: number
  /** The step that the browser is at. */
  let at: number
  /** The highest step that is known to end the history. */
  let last: number
  /** The highest step that has been wanted ever since it was pushed. */
  let kept: number
  let wanted = 0
  /** A move of our own that is under way. */
  let trip: { to: number; index: number; overtaken?: boolean } | undefined
  /** A traversal that the Navigation API has told of, until its `popstate`. */
  let arrival: { delta: number; close(event: Event): void } | undefined
  /** The state that the app has given one of our entries, which belongs to the page's own. */
  let rewritten: { state: unknown } | undefined
  /** Whether the router has read a mark. Vue Router would copy it to the page's own entry, unless it reads that too. */
  let routerHasMark = !!markedStep()
  /** Without the Navigation API: whether a dead entry above this one can only be reached by Forward. */
  let isBelow = true
  let departing = false
  let clickedAt = -ROUTE
  let writing = false
  let cancel = nothing

  function startAt(step: number) {
    url = location.href
    length = history.length
    at = kept = step
    last = 0
    departing = false
    rewritten = undefined
  }

  function write(...args: Parameters<typeof writeEntry>) {
    writing = true
    try {
      writeEntry(...args)
    } finally {
      writing = false
    }
  }

  function wait(delay: number) {
    cancel()
    cancel = later(settle, delay)
  }

  /** Notices that the app has navigated. What it has pushed or replaced is never undone. */
  function look(pushed = !navigation && history.length !== length) {
    if (arrival || (!pushed && location.href === url)) return
    if (trip) trip.overtaken = true
    steps.leaveBehind()
    startAt(0)
    wanted = 0
    isBelow = false
  }

  /** Pushes at once, within the tap: browsers have Back skip an entry that no gesture asked for. */
  function push() {
    while (!trip && !arrival && at >= kept && at < wanted) {
      write('pushState', history.state, at + 1)
      last = kept = ++at
      length = history.length
      isBelow = false
    }
  }

  function settle() {
    if (trip && !trip.overtaken) {
      if (trip.to < at) startAt(0)
      kept = at
    }
    trip = undefined
    update()
    // The mark has gone with a state that the app has replaced.
    if (markedStep() !== at) {
      if (at) rewritten = { state: history.state }
      write('replaceState', history.state, at)
    }
    // After a refusal it goes forward again. Chromium would have Back skip the whole page for a push with no gesture.
    if (at === kept || (at > kept && (departing || steps.isAnyLeaving()))) return
    const routing = at > kept && hasOthersState() ? clickedAt + ROUTE - performance.now() : 0
    if (routing > 0) return wait(routing)
    trip = { to: kept, index: (navigation?.currentEntry.index ?? 0) + kept - at }
    history.go(kept - at)
    wait(GIVE_UP)
  }

  /** Follows a change in the drawers, and says whether they now want another step. */
  function update() {
    look()
    const before = wanted
    wanted = steps.wanted()
    if (wanted > before) departing = false
    // An entry that has not been left yet is used again.
    kept = Math.min(Math.max(kept, at), wanted)
    push()
    return wanted !== before
  }

  /** The browser has come to another page, or to entries that an earlier visit has left. */
  function arrive(event: Event, close = steps.closer(), isForward = false) {
    startAt(markedStep())
    routerHasMark = !!at
    close(event)
    if (at && isForward) history.go(1)
    wait(ARRIVE)
  }

  function onPopState(event: PopStateEvent) {
    const { delta, close } = arrival ?? {}
    const sameUrl = location.href === url
    // A link to a fragment fires it too, and so do some routers.
    const isNew = navigation ? !arrival : !sameUrl && event.state === null && location.href.includes('#')
    if (isNew || !event.isTrusted) return look()

    const from = at
    const to = delta ? at + delta : markedStep()
    const isOwn = trip?.to === to
    const isAmongSteps =
      sameUrl &&
      to !== from &&
      to >= 0 &&
      to <= Math.max(last, from, kept) &&
      (delta || history.length === length)
    trip = arrival = undefined
    if (!isAmongSteps) {
      const isForward = delta ? delta > 0 : sameUrl && isBelow && to > from
      // A page that was reached over dead entries may have the same URL, and lies above them.
      isBelow = !!to || !from || !sameUrl
      return arrive(event, close, isForward)
    }

    at = to
    departing = false
    isBelow = true
    keepScroll()
    // Without the Navigation API, the router may have changed the URL unseen before a Back. Chromium calls the
    // window's listeners in the order of their adding, so there a router that came first hears it all the same.
    if ((isOwn || navigation) && !routerHasMark) event.stopImmediatePropagation()
    else routerHasMark = !!to
    if (rewritten) write('replaceState', rewritten.state, to)
    if (!to) rewritten = undefined
    if (!isOwn && to < from) {
      const dead = from - wanted
      // A Back from a dead entry has not done anything yet.
      departing = dead > 0 && from - to > wanted
      if (departing) history.go(-dead)
      if (wanted) steps.back(from - to, event)
    }
    wait(SETTLE)
  }

  function onEntryChange({ navigationType, from }: NavigationEvent) {
    if (writing || arrival || !navigationType) return
    if (navigationType === 'traverse') {
      arrival = { delta: navigation!.currentEntry.index - from.index, close: steps.closer() }
      return
    }
    look(navigationType === 'push')
    if (!at) return
    rewritten = { state: history.state }
    if (!trip) wait(at > wanted ? ARRIVE : SETTLE)
  }

  startAt(markedStep())
  wait(ARRIVE)
  onDeparture(() => (departing = true))
  listen(window, 'click submit', () => (clickedAt = performance.now()), CAPTURE)
  listen(window, 'popstate', onPopState, CAPTURE)
  listen(window, 'pageshow', (event: PageTransitionEvent) => {
    if (!event.persisted) return
    trip = arrival = undefined
    arrive(event)
  })
  listen(navigation, 'currententrychange', onEntryChange)
  // Chromium goes through with a move that was asked for before the app navigated, which would undo that.
  listen(navigation, 'navigate', (event: NavigationEvent) => {
    if (!trip?.overtaken || event.destination.index !== trip.index) return
    event.preventDefault()
    trip = undefined
    wait(SETTLE)
  })

  return {
    /** Counts a drawer in. Returns the hooks of a running feature. */
    join(member: Member) {
      look()
      steps.members.set(member, 0)
      return {
        update: () => void (update() && !trip && wait(SETTLE)),
        stop() {
          steps.members.delete(member)
          update()
          if (!trip) wait(SETTLE)
        },
      }
    },
  }
}
