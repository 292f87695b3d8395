/** How far a pointer goes before its axis is chosen. */
export const SLOP_PX = 6

/**
 * Who a gesture belongs to: the `drawer`; its `list`, which the browser scrolls; something `elsewhere`, such as a
 * carousel or the page; or `nobody`, and then the page behind must not scroll either.
 */
export type Owner = 'undecided' | 'drawer' | 'list' | 'elsewhere' | 'nobody'

/** How far the pointer has gone, in px: `along` the drawer's axis, positive towards open, and `across` it. */
export interface Travel {
  along: number
  across: number
}

/** What is true of the drawer and of what is under the pointer. */
export interface Facts {
  draggable: boolean
  /** Whether the drawer is closed, and the gesture began on SwipeArea. */
  reveal: boolean
  /** Whether the drawer has a way to rise before its list gets a turn. */
  canRise: boolean
  /** How far the list can follow a pointer that goes towards open, and one that goes towards closed. */
  listRoom: { open: number; closed: number }
  /** Whether something scrolls across the axis. */
  scrollsAcross: boolean
}

export const isPastSlop = ({ along, across }: Travel) => Math.hypot(along, across) >= SLOP_PX

/** Who owns a gesture that has come this far. */
export function chooseOwner(travel: Travel, facts: Facts): Owner {
  if (!isPastSlop(travel)) return 'undecided'
  const { draggable, reveal, canRise, listRoom, scrollsAcross } = facts
  if (Math.abs(travel.across) > Math.abs(travel.along))
    return scrollsAcross || reveal ? 'elsewhere' : 'nobody'

  const opening = travel.along > 0
  const room = opening ? listRoom.open : listRoom.closed
  const risesFirst = opening && canRise && !listRoom.closed
  if (draggable && (reveal ? opening : !room || risesFirst)) return 'drawer'
  return room ? 'list' : reveal ? 'elsewhere' : 'nobody'
}
