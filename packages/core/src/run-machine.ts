import type { DrawerMachineEvent, Effect } from './machine'
import { rows, starts, type Step } from './transitions.precomputed'
import type { Phase } from './types'

export interface RunningMachine {
  send(event: DrawerMachineEvent['type']): { phase: Phase; open: boolean }
  stop?(): void
}

/** Runs `drawerMachine` from `phase`, by the table of its transitions. `perform` must not throw. */
export function runMachine(phase: Phase, perform: (effect: Effect) => void): RunningMachine {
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
