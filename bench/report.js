import { measures, targets } from './plan.js'

/** Prints a table for each measure, and then the targets. Each scene has `samples`; what was not run is left out. */
export function report(scenes) {
  function median(scene, measure) {
    if (!scene?.measured.includes(measure)) return
    return scene.samples.map((one) => one[measure]).sort((a, b) => a - b)[scene.samples.length >> 1]
  }
  const ratio = (scene, other, measure) => median(scene, measure) / median(other, measure)
  const rounded = (value) => Number(value.toFixed(2))

  for (const [measure, { title, against }] of Object.entries(measures)) {
    const table = {}
    for (const scene of scenes.filter(({ measured }) => measured.includes(measure))) {
      table[scene.name] = { ms: Number(median(scene, measure).toPrecision(3)) }
      for (const kind of against) {
        const other = scenes.find((one) => one.kind === kind && one.rows === scene.rows)
        const value = ratio(scene, other, measure)
        if (value) table[scene.name][`/ ${kind}`] = rounded(value)
      }
    }
    if (!Object.keys(table).length) continue
    console.log(`\n${title}`)
    console.table(table)
  }

  const named = (name) => scenes.find((scene) => scene.name === name)
  console.log()
  for (const { measure, name, against, limit } of targets) {
    const value = ratio(named(name), named(against), measure)
    if (!value) continue
    const verdict = value <= limit ? 'Met   ' : 'Missed'
    console.log(
      `${verdict} ${value.toFixed(2)}, at most ${limit.toFixed(2)}  ${measure}: ${name} / ${against}`,
    )
  }
}
