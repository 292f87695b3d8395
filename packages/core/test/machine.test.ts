import { expect, test } from 'vitest'
import { getAdjacencyMap, getShortestPaths } from 'xstate/graph'
import { drawerMachine } from '../src'

const events = ['OPEN', 'CLOSE', 'RETARGET', 'GRAB', 'REVEAL', 'RELEASE', 'ARRIVE'].map((type) => ({ type }))
const PHASES = ['closed', 'closing', 'dragging', 'open', 'opening', 'settling']
const phasesOf = (paths) => [...new Set(paths.map(({ state }) => state.value))].sort()

test('the walk tries every event and state that the machine has', () => {
  expect([...drawerMachine.events].sort()).toEqual(events.map(({ type }) => type).sort())
  expect(Object.keys(drawerMachine.states).sort()).toEqual(PHASES)
})

test.each([{}, { open: true }, { open: true, appear: true }])(
  'from %j every phase is reached, and every other from each',
  (input) => {
    const paths = getShortestPaths(drawerMachine, { events, input })
    expect(phasesOf(paths)).toEqual(PHASES)
    for (const { state } of paths) {
      expect(phasesOf(getShortestPaths(drawerMachine, { events, fromState: state }))).toEqual(PHASES)
    }
  },
)

test('only a drag leaves the phase and `open` free to disagree', () => {
  for (const { state } of Object.values(getAdjacencyMap(drawerMachine, { events }))) {
    if (state.value !== 'dragging') expect(state.context.open).toBe(!/^clos/.test(state.value))
  }
})
