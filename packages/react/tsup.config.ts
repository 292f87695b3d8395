import { defineConfig } from 'tsup'
import { library } from '../../tooling/tsup.ts'

export default defineConfig({
  ...library,
  entry: { index: 'src/index.ts', vaul: 'src/vaul/index.ts' },
  banner: { js: "'use client';" },
})
