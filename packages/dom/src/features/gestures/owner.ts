/**
 * Who a gesture belongs to: the `drawer`; its `list`; something `elsewhere`, such as a
 * carousel or the page; or `nobody`, and then the page behind must not scroll either. A stroke that is `astray` goes
 * across the axis where nothing scrolls. It is nobody's for now, and the next stroke is judged afresh.
 */
export type Owner = 'drawer' | 'list' | 'elsewhere' | 'nobody' | 'astray'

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

/** Who owns a gesture whose stroke, which is too long for a tap, went this way. */
export function chooseOwner({ along, across }: Travel, facts: Facts): Owner {
  const { draggable, reveal, canRise, listRoom, scrollsAcross } = facts
  if (Math.abs(across) > Math.abs(along)) return scrollsAcross || reveal ? 'elsewhere' : 'astray'

  const opening = along > 0
  if (reveal) return draggable && opening ? 'drawer' : 'elsewhere'
  const room = opening ? listRoom.open : listRoom.closed
  const risesFirst = draggable && opening && canRise && !listRoom.closed
  if (room && !risesFirst) return 'list'
  return draggable ? 'drawer' : 'nobody'
}
