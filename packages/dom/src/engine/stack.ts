import { refuse, sameItems } from '@drawer/core/internal'
import type { Drawer, DrawerId, OpenDrawer, StackEntry } from '../contract'
import { safely } from '../platform/events'
import { pageWide } from '../platform/page-wide'
import { ancestry, contains } from '../platform/tree'
import { requireRoot } from './roots'

interface Stack {
  /** The drawers on screen, lowest first. Those on their way out are among them. */
  present: StackEntry[]
  open: readonly OpenDrawer[]
  listeners: Set<(all: readonly OpenDrawer[]) => void>
}

const MAX_OPEN_DRAWERS = 100

const stack = () =>
  pageWide<Stack>(globalThis, 'stack', () => ({ present: [], open: [], listeners: new Set() }))

/** What other drawers, of any copy of this library, may know of this one. */
export const entryFor = (drawer: Drawer, parent: StackEntry | undefined): StackEntry => ({
  controller: drawer.controller,
  parent,
  read: () => ({
    content: drawer.parts.content,
    overlay: drawer.parts.overlay,
    open: drawer.core.state.open,
    modal: drawer.state.modal,
    axis: drawer.axis,
    frame: drawer.core.frame,
    shown: drawer.currentStop().visible,
    scalesBackground: !!drawer.options.scaleBackground,
  }),
  refresh: () => drawer.refresh(),
})

/** The drawers on screen in one document, lowest first. */
export const drawersIn = (document: Document) =>
  stack().present.filter((entry) => entry.read().content?.ownerDocument === document)

export function checkRoom() {
  const open = stack().open.length
  if (open >= MAX_OPEN_DRAWERS) refuse('the number of open drawers', open + 1, `at most ${MAX_OPEN_DRAWERS}`)
}

function isChild(child: StackEntry, parent: StackEntry): boolean {
  if (child.parent) return child.parent === parent || isChild(child.parent, parent)
  return child !== parent && contains(parent.read().content, child.read().content)
}

/** Inside a closed drawer, an open one could not be seen, and would hold the page all the same. */
export const isShutIn = ({ parts }: Drawer, closed = '[data-state=closed]') =>
  ancestry(parts.content)
    .slice(1)
    .some((element) => element.matches(`[data-drawer-content]${closed}`))

const isOpen = (entry: StackEntry) => entry.read().open

/** How many open drawers are above this one. */
export function depthOf(entry: StackEntry) {
  const { present } = stack()
  const index = present.indexOf(entry)
  return index < 0 ? 0 : present.slice(index + 1).filter(isOpen).length
}

/** Puts a drawer on top, or takes it out. Children that came first, as when both start open, stay above it. */
function place(entry: StackEntry, onScreen: boolean) {
  const others = stack().present.filter((other) => other !== entry)
  const child = others.findIndex((other) => isChild(other, entry))
  if (onScreen) others.splice(child < 0 ? others.length : child, 0, entry)
  stack().present = others
}

function closeChildren(entry: StackEntry) {
  for (const other of [...stack().present].reverse()) if (isChild(other, entry)) other.controller.close()
}

/** Keeps a drawer's place in the stack. */
export function keepPlaceInStack(drawer: Drawer) {
  let standing: 'open' | 'leaving' | undefined
  return {
    /** Follows the drawer's comings and goings, and says whether there was one. */
    update(connected: boolean) {
      const { open, phase } = drawer.core.state
      const before = standing
      standing = !connected || phase === 'closed' ? undefined : open ? 'open' : 'leaving'
      if (standing === before) return false
      if (before === 'open' && connected) closeChildren(drawer.entry)
      if (standing !== 'leaving' || !before) place(drawer.entry, !!standing)
      return true
    },
  }
}

/** Lets the other drawers, and then subscribers, know that the stack has changed. */
export function announceStack(changed: StackEntry) {
  const current = stack()
  const open = current.present.filter(isOpen).map(({ controller }) => controller)
  const same = sameItems(open, current.open)
  if (!same) current.open = open
  for (const entry of current.present) if (entry !== changed) entry.refresh()
  if (!same) for (const listener of [...current.listeners]) safely(listener, current.open)
}

/** The page's open drawers, across frameworks. */
export const drawers = {
  /** Lowest first. The same array until it changes. */
  get all(): readonly OpenDrawer[] {
    return stack().open
  },
  /** The one that takes input. */
  get top(): OpenDrawer | undefined {
    return stack().open.at(-1)
  },
  /** The open drawer whose Content has this id. */
  get: <Value = unknown>(id: DrawerId<Value>) =>
    stack().open.find((drawer) => drawer.id === id) as OpenDrawer<Value> | undefined,
  /** Asks the mounted drawer with this id to open, about `value`. One that is open takes the value in place. */
  open<Value = unknown>(id: DrawerId<Value>, value?: NoInfer<Value>): void {
    requireRoot(id).openAbout(value)
  },
  /** Asks each to close, from the top down. */
  closeAll(): void {
    for (const drawer of [...stack().open].reverse()) drawer.close()
  },
  /** Calls `listener` when a drawer opens or closes. Returns the undo. */
  subscribe(listener: (all: readonly OpenDrawer[]) => void): () => void {
    stack().listeners.add(listener)
    return () => void stack().listeners.delete(listener)
  },
}
