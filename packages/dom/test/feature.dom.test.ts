import { expect, test } from 'vitest'
import { progress } from '../src/features/progress'

test('a feature runs on a literal, with no engine', () => {
  const [content, overlay] = [document.createElement('div'), document.createElement('div')]
  const stage = { content, parts: { overlay }, options: { exposeProgress: true } }
  expect(progress.when({ ...stage, options: {} })).toBeFalsy()
  expect(progress.when(stage)).toBeTruthy()

  const running = progress.start(stage)
  const read = () => [content, overlay].map(({ style }) => style.getPropertyValue('--drawer-progress'))
  running.paint({ progress: 0.25 })
  expect(read()).toEqual(['0.25', '0.25'])
  running.stop()
  expect(read()).toEqual(['', ''])
})
