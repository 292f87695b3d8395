import type { OpenChangeDetails } from '../contract'
import type { Undo } from '../platform/undo'

/** What keeps a native element's own state, and a drawer's, the same. */
export interface Native {
  /** Makes the element say what the drawer's state says. */
  reflect(): void
  /** Hears of a change before the user does, and may cancel it. */
  onOpenChange?(open: boolean, details: OpenChangeDetails): void
  stop(): void
}

/** Gives one element methods of its own, in front of those that it inherits. */
export function override(element: object, methods: Record<string, unknown>): Undo {
  Object.assign(element, methods)
  return () => Object.keys(methods).forEach((name) => Reflect.deleteProperty(element, name))
}
