import { expect, test } from 'vitest'
import { createRunner } from '../src/engine/runner'

function rig() {
  const log = []
  const feature = (name, when?, offers?) => ({
    when,
    start() {
      log.push(`start ${name}`)
      return { name, offers, stop: () => log.push(`stop ${name}`) }
    },
  })
  const runner = createRunner()
  function run(stage, ...features) {
    runner.run(stage, new Set(features))
    return log.splice(0)
  }
  return { runner, feature, run }
}

test('features start in their order, once, and stop last to first', () => {
  const { feature, run } = rig()
  const both = [feature('a'), feature('b')]
  expect(run({}, ...both)).toEqual(['start a', 'start b'])
  expect(run({}, ...both)).toEqual([])
  expect(run({})).toEqual(['stop b', 'stop a'])
})

test('one runs while its `when` is truthy, and starts afresh when the value changes', () => {
  const { feature, run } = rig()
  const keyed = feature('a', (stage) => stage.key)
  const steps = [false, 1, 1, 2, 0, null].map((key) => run({ key }, keyed))
  expect(steps).toEqual([[], ['start a'], [], ['stop a', 'start a'], ['stop a'], []])
})

test('one that starts late has its hooks called in its place in the list', () => {
  const { runner, feature, run } = rig()
  const both = [feature('a', (stage) => stage.on), feature('b')]
  run({ on: false }, ...both)
  run({ on: true }, ...both)
  expect(runner.running.map(({ name }) => name)).toEqual(['a', 'b'])
})

test('what a feature offers is there for as long as it runs', () => {
  const { runner, feature, run } = rig()
  run({}, feature('a', undefined, { reserve: 'room' }))
  expect(runner.offers).toEqual({ reserve: 'room' })
  run({})
  expect(runner.offers).toEqual({})
})
