import type { Drawer } from '../contract'
import { CAPTURE, listen, pathOf } from '../platform/events'
import { childrenOf, closest, contains, focusedIn, isTextField } from '../platform/tree'
import type { Undo } from '../platform/undo'

function hoveredIn(parent: HTMLElement): HTMLElement {
  const child = childrenOf(parent).find((element) => element.matches(':hover'))
  return child ? hoveredIn(child) : parent
}

/**
 * The control that is being pressed. Focus cannot tell: Safari does not focus a pressed button, and a menu's item may
 * be gone already. Frameworks render while the event is still the window's; after an `await` there is only the hover.
 */
function pressedIn(document: Document, focused: HTMLElement | null) {
  const { event, navigator } = document.defaultView!
  const target = /click|up$|down$|^touch/.test(event?.type ?? '')
    ? pathOf(event!)[0]
    : navigator.userActivation?.isActive &&
      focused?.matches(':hover:not(button, [href])') &&
      hoveredIn(focused)
  return closest(target || null, 'button, [href], input, summary, [tabindex]')
}

/** Notes what a drawer was opened from, and where focus has been since. */
export function createOrigin(drawer: Drawer) {
  const origin = {
    opener: null as HTMLElement | null,
    trail: new Set<HTMLElement | null>(),
    /** Call it as the drawer opens, and the undo as it closes. */
    note(): Undo {
      const { trigger, content } = drawer.parts
      const page = trigger?.ownerDocument ?? document
      const focused = focusedIn(page)
      // A field keeps focus when a toolbar's button is pressed, and wants it back.
      const typing = focused && isTextField(focused) && !contains(content, focused)
      const opener =
        drawer.cause().trigger ?? drawer.subject.trigger ?? ((!typing && pressedIn(page, focused)) || focused)
      // With focus still inside, as when an exit is turned back, it is the same visit.
      if (!contains(content, opener)) Object.assign(origin, { opener, trail: new Set([focused]) })
      return listen(page, 'focusin', (event) => origin.trail.add(pathOf(event)[0]!), CAPTURE)
    },
  }
  return origin
}
