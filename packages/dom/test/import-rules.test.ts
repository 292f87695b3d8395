import { fileURLToPath } from 'node:url'
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint({ cwd: fileURLToPath(new URL('../../..', import.meta.url)) })

async function allows(file, specifier) {
  const filePath = `packages/dom/src/${file}`
  const [{ messages }] = await eslint.lintText(`export type * from '${specifier}'\n`, { filePath })
  return !messages.length
}

test.each([
  ['platform/a.ts', ['./tree'], ['../contract', '@drawer/core']],
  ['contract/a.ts', ['./stage', '@drawer/core'], ['../platform/undo', '../engine/parts']],
  ['engine/a.ts', ['../platform/tree', '../contract'], ['../features/lock', '../presets', '../plain/markup']],
  [
    'features/a/b.ts',
    ['./c', '../../platform/tree', '../../contract', '@drawer/core/internal'],
    ['../lock', '../../features/lock', '../../engine/stack', '../../presets', '@drawer/react'],
  ],
  ['presets.ts', ['./features/lock', './contract'], ['./engine/driver', './features/lock/touch-guard']],
  ['plain/a.ts', ['../engine/driver', '../presets'], ['../features/lock']],
])('%s may import %j, and not %j', async (file, allowed, refused) => {
  for (const specifier of allowed) expect(await allows(file, specifier), specifier).toBe(true)
  for (const specifier of refused) expect(await allows(file, specifier), specifier).toBe(false)
})
