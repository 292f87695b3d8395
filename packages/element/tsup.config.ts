import { defineConfig } from 'tsup'
import { library } from '../../tooling/tsup.ts'

export default defineConfig([
  // The two builds run side by side, so neither may empty the other's output.
  { ...library, entry: ['src/index.ts', 'src/ssr.ts'], clean: ['!*.global.js'] },
  {
    entry: { 'drawer-sheet': 'src/global.ts' },
    format: 'iife',
    target: library.target,
    platform: 'browser',
    minify: true,
  },
])
