import { defineConfig } from 'tsup'
import { library, precomputeModules, target } from '../../tooling/tsup.ts'

const modules = library('src/index.ts', 'src/ssr.ts')

export default defineConfig([
  // The two builds run side by side, so neither may empty the other's output.
  { ...modules, entry: [...modules.entry, '!src/global.ts'], clean: ['!*.global.js'] },
  {
    entry: { 'drawer-sheet': 'src/global.ts' },
    format: 'iife',
    target,
    platform: 'browser',
    minify: true,
    esbuildPlugins: [precomputeModules],
  },
])
