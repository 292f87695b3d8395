// The build runs this module and ships only the values that it exports, so XState stays out of the default build.
import { initialTransition, transition, type SnapshotFrom } from 'xstate'
import { drawerMachine, inputFor, type DrawerMachineEvent, type Effect } from './machine'
import type { Phase } from './types'

/** The row to go to, and the effects on the way there. */
export type Step = [row: number, ...effects: Effect[]]

/** A state of the machine with its context. An event that changes nothing there is left out of `on`. */
export interface Row {
  phase: Phase
  open: boolean
  on: Partial<Record<DrawerMachineEvent['type'], Step>>
}

type Snapshot = SnapshotFrom<typeof drawerMachine>

const reached: Snapshot[] = []
const identify = ({ value, context }: Snapshot) => JSON.stringify([value, context])

function toStep([snapshot, actions]: [Snapshot, { type: string }[]]): Step {
  const known = reached.findIndex((other) => identify(other) === identify(snapshot))
  return [known < 0 ? reached.push(snapshot) - 1 : known, ...actions.map(({ type }) => type as Effect)]
}

/** The first step, by the phase that a drawer starts in. */
export const starts: Partial<Record<Phase, Step>> = {}
for (const phase of ['closed', 'opening', 'open'] as const)
  starts[phase] = toStep(initialTransition(drawerMachine, inputFor(phase)))

export const rows: Row[] = []
// `reached` grows during the walk, until no event leads anywhere new.
for (const [index, snapshot] of reached.entries()) {
  const on: Row['on'] = {}
  for (const type of drawerMachine.events as DrawerMachineEvent['type'][]) {
    const step = toStep(transition(drawerMachine, snapshot, { type }))
    if (step[0] !== index || step.length > 1) on[type] = step
  }
  rows.push({ phase: snapshot.value as Phase, open: snapshot.context.open, on })
}
