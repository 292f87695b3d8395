import type { DrawerMachineEvent, Effect } from './machine'
import { rows, starts, type Step } from './transitions.precomputed'
import type { DrawerOptions, Phase } from './types'

export interface RunningMachine {
  send(event: DrawerMachineEvent['type']): { phase: Phase; open: boolean }
  stop?(): void
}

/** Runs `drawerMachine` from `phase`. Neither callback may throw. */
export type RunMachine = (
  phase: Phase,
  perform: (effect: Effect) => void,
  withOptions: (use: (options: DrawerOptions) => void) => void,
) => RunningMachine

/** By the table of its transitions. */
export const runMachine: RunMachine = (phase, perform) => {
  function take([row, ...effects]: Step) {
    for (const effect of effects) perform(effect)
    return rows[row]!
  }

  let current = take(starts[phase]!)
  return {
    send(event) {
      const step = current.on[event]
      return step ? (current = take(step)) : current
    },
  }
}
