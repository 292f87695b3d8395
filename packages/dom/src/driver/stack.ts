import { refuse } from '@drawer/core/internal'
import type { DrawerController } from '../types'
import { safely } from '../util/events'
import { ancestry, contains, focusedIn } from '../util/tree'
import type { Instance } from './instance'

/** An open drawer, of any framework. */
export type OpenDrawer = Pick<DrawerController, 'id' | 'state' | 'open' | 'close' | 'snapTo' | 'subscribe'>

interface Stack {
  /** The drawers on screen, lowest first. Those on their way out are among them. */
  present: Instance[]
  open: readonly OpenDrawer[]
  listeners: Set<(all: readonly OpenDrawer[]) => void>
}

const MAX_OPEN_DRAWERS = 100

/** Kept on the global object, so that copies of this library in several bundles share one stack. */
function stack(): Stack {
  const holder = globalThis as Record<symbol, Stack | undefined>
  return (holder[Symbol.for('drawer.stack')] ??= { present: [], open: [], listeners: new Set() })
}

/** The drawers on screen in one document, lowest first. */
export const drawersIn = (document: Document) =>
  stack().present.filter((drawer) => drawer.parts.content?.ownerDocument === document)

export function checkRoom() {
  const open = stack().open.length
  if (open >= MAX_OPEN_DRAWERS) refuse('the number of open drawers', open + 1, `at most ${MAX_OPEN_DRAWERS}`)
}

function isChild(child: Instance, parent: Instance): boolean {
  if (child.parent) return child.parent === parent || isChild(child.parent, parent)
  return child !== parent && contains(parent.parts.content, child.parts.content)
}

/** Inside a closed drawer, an open one could not be seen, and would hold the page all the same. */
export const isShutIn = ({ parts }: Instance, closed = '[data-state=closed]') =>
  ancestry(parts.content)
    .slice(1)
    .some((element) => element.matches(`[data-drawer-content]${closed}`))

/** How many open drawers are above this one. */
export function depthOf(drawer: Instance) {
  const { present } = stack()
  const index = present.indexOf(drawer)
  return index < 0 ? 0 : present.slice(index + 1).filter(({ core }) => core.state.open).length
}

/** Puts a drawer on top, or takes it out. Children that came first, as when both start open, stay above it. */
function place(drawer: Instance, onScreen: boolean) {
  const others = stack().present.filter((other) => other !== drawer)
  const child = others.findIndex((other) => isChild(other, drawer))
  if (onScreen) others.splice(child < 0 ? others.length : child, 0, drawer)
  stack().present = others
}

function closeChildren(drawer: Instance) {
  for (const other of [...stack().present].reverse()) if (isChild(other, drawer)) other.controller.close()
}

/** Returns a function that follows the drawer's comings and goings, and says whether there was one. */
export function keepPlaceInStack(drawer: Instance) {
  let standing: 'open' | 'leaving' | undefined
  return () => {
    const { open, phase } = drawer.core.state
    const before = standing
    standing = !drawer.connected || phase === 'closed' ? undefined : open ? 'open' : 'leaving'
    if (standing === before) return false
    if (before === 'open' && drawer.connected) closeChildren(drawer)
    // Safari does not focus a button on click, so a pressed Trigger counts for more than what has focus.
    if (standing === 'open')
      drawer.opener = drawer.cause().trigger ?? focusedIn(drawer.parts.trigger?.ownerDocument ?? document)
    if (standing !== 'leaving' || !before) place(drawer, !!standing)
    return true
  }
}

/** Lets the other drawers, and then subscribers, know that the stack has changed. */
export function announceStack(changed: Instance) {
  const current = stack()
  const before = current.open
  const open = current.present.filter(({ core }) => core.state.open).map(({ controller }) => controller)
  const same = open.length === before.length && open.every((drawer, index) => drawer === before[index])
  if (!same) current.open = open
  for (const drawer of current.present) if (drawer !== changed) drawer.refresh()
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
  get: (id: string): OpenDrawer | undefined => stack().open.find((drawer) => drawer.id === id),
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
