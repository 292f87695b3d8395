import type { Feature, Offers, Running, Stage } from '../contract'

export type Runner = ReturnType<typeof createRunner>

/** Starts and stops features, and knows none of them. */
export function createRunner() {
  const started = new Map<Feature, { key: unknown; running: Running }>()
  const offers: Offers = {}

  function stop(feature: Feature) {
    const running = started.get(feature)?.running
    started.delete(feature)
    running?.stop?.()
    for (const name in running?.offers) delete offers[name as keyof Offers]
  }

  const runner = {
    offers,
    /** The features that run, in their order. */
    running: [] as Running[],

    /** Runs those of `features` whose `when` holds, and no others. They stop last to first. */
    run(stage: Stage, features: ReadonlySet<Feature>) {
      for (const feature of [...started.keys()].reverse()) if (!features.has(feature)) stop(feature)
      for (const feature of features) {
        const key = (feature.when ? feature.when(stage) : true) || undefined
        if (key === started.get(feature)?.key) continue
        stop(feature)
        if (!key) continue
        const running = feature.start(stage)
        started.set(feature, { key, running })
        Object.assign(offers, running.offers)
      }
      runner.running = [...features].flatMap((feature) => started.get(feature)?.running ?? [])
    },
  }
  return runner
}
