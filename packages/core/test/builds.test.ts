import { describe, expect, test } from 'vitest'
import { getShortestPaths } from 'xstate/graph'
import { drawerMachine, inputFor } from '../src/machine'
import { runMachine as runActor } from '../src/run-machine.development.ts'
import { runMachine as runTable } from '../src/run-machine.ts'
import { rows } from '../src/transitions.precomputed'

const types = drawerMachine.events

function trace(run, start, events) {
  const log = []
  const machine = run(
    start,
    (effect) => log.push(effect),
    () => {},
  )
  for (const event of events) {
    const { phase, open } = machine.send(event)
    log.push({ phase, open })
  }
  return log
}

describe.each(['closed', 'opening', 'open'])('from %s', (start) => {
  const events = types.map((type) => ({ type }))
  const paths = getShortestPaths(drawerMachine, { events, input: inputFor(start) })

  test('the table has a row for each state that the machine can reach', () => {
    expect(rows).toHaveLength(paths.length)
  })

  test('the table and the actor take the same steps, for every state and event', () => {
    for (const { steps } of paths) {
      const way = steps.slice(1).map(({ event }) => event.type)
      // Two states can look alike and differ in their context. The events that follow tell them apart.
      for (const event of types)
        for (const next of types) {
          const walk = [...way, event, next, 'RELEASE', 'ARRIVE']
          expect(trace(runTable, start, walk), walk.join(' ')).toEqual(trace(runActor, start, walk))
        }
    }
  })
})
