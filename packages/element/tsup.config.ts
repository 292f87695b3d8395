import { defineConfig } from 'tsup'
import { bothBuilds, precomputeModules, target } from '../../tooling/tsup.ts'

const [usual, development] = bothBuilds('src/index.ts', 'src/ssr.ts')
const notModules = ['!src/global.ts', '!src/*.d.ts']

export default defineConfig([
  // They run side by side, so none may empty another's output.
  { ...usual, entry: [...usual.entry, ...notModules], clean: [...usual.clean, '!*.global.js'] },
  { ...development, entry: [...development.entry, ...notModules] },
  {
    entry: { 'drawer-sheet': 'src/global.ts' },
    format: 'iife',
    target,
    platform: 'browser',
    minify: true,
    esbuildPlugins: [precomputeModules],
  },
])
