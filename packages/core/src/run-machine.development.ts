import { createActor, toObserver } from 'xstate'
import { drawerMachine, EFFECTS, inputFor } from './machine'
import type { RunMachine } from './run-machine'
import type { Phase } from './types'

/** Runs `drawerMachine` as an XState actor. */
export const runMachine: RunMachine = (phase, perform, withOptions) => {
  const actions = Object.fromEntries(EFFECTS.map((effect) => [effect, () => perform(effect)]))
  const actor = createActor(drawerMachine.provide({ actions }), {
    input: inputFor(phase),
    inspect: (event) => withOptions(({ inspect }) => toObserver(inspect).next?.(event)),
  }).start()
  return {
    send(type) {
      actor.send({ type })
      const { value, context } = actor.getSnapshot()
      return { phase: value as Phase, open: context.open }
    },
    stop: () => void actor.stop(),
  }
}
