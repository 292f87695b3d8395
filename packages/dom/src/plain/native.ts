import type { OpenChangeDetails } from '../types'

/** What keeps a native element's own state, and a drawer's, the same. */
export interface Native {
  /** Makes the element say what the drawer's state says. */
  reflect(): void
  /** Hears of a change before the user does, and may cancel it. */
  onOpenChange?(open: boolean, details: OpenChangeDetails): void
  stop(): void
}
