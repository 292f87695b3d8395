/**
 * Runs commands one at a time, so that a call made inside a callback never meets a half-made change.
 * `settle` runs whenever the queue is empty, and may add to it.
 */
export function createCommandQueue(settle: () => void) {
  const commands: (() => void)[] = []
  const errors: unknown[] = []
  let running = false

  /** Calls users' code. What it throws is held back until the drawer is whole again. */
  function call<Args extends unknown[]>(callback: ((...args: Args) => void) | undefined, ...args: Args) {
    try {
      callback?.(...args)
    } catch (error) {
      errors.push(error)
    }
  }

  function run(command: () => void) {
    commands.push(command)
    if (running) return
    running = true
    while (commands.length) {
      call(commands.shift())
      if (!commands.length) call(settle)
    }
    running = false
    if (errors.length) throw errors.splice(0)[0]
  }

  return { run, call }
}
