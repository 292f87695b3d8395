// The `history` option: each drawer, and each view in it, is an entry that the browser's Back takes away.
import type { DrawerOptions, Feature } from '../../contract'
import { pageWide } from '../../platform/page-wide'
import { createLedger, type Ledger } from './ledger'

const slot = () => pageWide<{ ledger?: Ledger }>(window, 'history', () => ({}))
const ledger = () => (slot().ledger ??= createLedger())

/** A reload, or Back from another site, can bring the page to an entry of a drawer that is now closed. */
export function watchHistory(options: DrawerOptions) {
  if (options.history) ledger()
}

export const historySteps: Feature = {
  when: ({ options, state }) => options.history || (state.modal && !!slot().ledger),
  start(stage) {
    const steps = () => (stage.state.open ? 1 + (stage.offers.views?.depth() ?? 0) : 0)
    return ledger().join({
      steps,
      hasEntries: () => !!stage.options.history,
      depth: () => stage.state.depth,
      back(presses, event) {
        if (presses > 1 && presses >= steps()) stage.dismiss('back', event)
        else while (presses--) stage.offers.pressBack?.(event)
      },
    })
  },
}
