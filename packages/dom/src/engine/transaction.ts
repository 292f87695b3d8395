import type { Cause } from '../contract'
import { safely } from '../platform/events'
import type { Scene } from './scene'

/**
 * Every change of a drawer takes the same three steps: core's clock catches up with the screen, the change is
 * made, and the page is brought in line. A change made during another joins it.
 */
export function createTransactions(scene: () => Scene | undefined, update: () => void) {
  const reports: (() => void)[] = []
  let cause: Cause | undefined
  let stale = false

  return {
    cause: () => cause ?? {},
    /** Asks for `update`. A pointer move does not, and so costs only a paint. */
    invalidate: () => void (stale = true),
    /** Holds a callback back until the page shows what it tells of. */
    report: (callback: () => void) => void reports.push(callback),

    act(command?: () => void, why: Cause = {}) {
      if (cause) return command?.()
      cause = why
      try {
        scene()?.catchUp()
        command?.()
        do {
          while (stale) {
            stale = false
            update()
          }
          scene()?.paint()
          if (!stale) for (const report of reports.splice(0)) safely(report)
        } while (stale || reports.length)
      } finally {
        cause = undefined
      }
    },
  }
}
