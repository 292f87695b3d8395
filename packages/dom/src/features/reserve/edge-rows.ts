import { clamp } from '@drawer/core/internal'
import type { Padding } from './padding'

export type EdgeRows = ReturnType<typeof keepRowsOnEdge>

export interface List {
  padding: Padding
  /** How much of the drawer is off screen at its lowest stop. */
  deepest: number
  /** True of a reversed list in a bottom drawer, such as a chat, and of a plain one in a top drawer. */
  startsAtEdge: boolean
  /** Whether the padding may change during a move. */
  repads: boolean
}

/**
 * Keeps a padded list's last row on the screen's edge as the drawer moves: where a blank strip would open, and where
 * the rows cling to that edge. `clung` says whether they did before the padding was set.
 */
export function keepRowsOnEdge({ padding, deepest, startsAtEdge, repads }: List, clung: boolean) {
  const { room, leaveRoom } = padding
  /** While the rows cling: how much of the padding has not been scrolled away. */
  let clearance = clung && startsAtEdge ? padding.amount - room() : padding.amount

  /** Whether the list starts at the screen's edge and the user has not scrolled it away from there. */
  const clings = () => startsAtEdge && room() < Math.max(0, padding.amount - clearance) + 1

  /** Holds the rows by scrolling, and by padding where they are too few to scroll. */
  function cling(hidden: number) {
    if (repads && hidden > padding.hidden) padding.set(deepest)
    leaveRoom(padding.amount - hidden)
    if (repads && padding.amount - room() - hidden >= 1) {
      padding.set(hidden)
      leaveRoom(padding.amount - hidden)
    }
    clearance = padding.amount - room()
  }

  /** Whether `follow` will have work to do on the way to where `hidden` px are off screen. */
  function lags(hidden: number) {
    const wanted = clamp(hidden, 0, deepest)
    const showsPadding = padding.amount > wanted && padding.amount - wanted - room() >= 1
    return showsPadding || (clings() && Math.abs(wanted - clearance) >= 1)
  }

  return {
    clings,
    lags,
    follow(hidden: number) {
      if (!clings()) clearance = padding.amount
      if (!lags(hidden)) return
      const wanted = clamp(hidden, 0, deepest)
      if (clings()) cling(wanted)
      else leaveRoom(padding.amount - wanted)
    },
  }
}
