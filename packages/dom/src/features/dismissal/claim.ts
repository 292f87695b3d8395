import type { Stage } from '../../contract'
import { contains, focusedIn } from '../../platform/tree'

/**
 * Notes who is on top as a key or a press begins, before anyone has closed anything. `isTaken` can be asked once the
 * event has been round: a field whose list lies in the drawer's flow has had it only if it has put that list away.
 */
export function claimInput({ content, offers }: Stage) {
  const focused = focusedIn(content.ownerDocument)
  const isExpanded = () => focused?.getAttribute('aria-expanded') === 'true'
  const hadList = isExpanded() && contains(content, focused)
  const isForPopup = !!offers.layers?.hasLayerAbove()
  const isUsedByField = () => hadList && !isExpanded()
  return { isForPopup, isUsedByField, isTaken: () => isForPopup || isUsedByField() }
}
