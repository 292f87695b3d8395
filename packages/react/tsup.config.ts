import { defineConfig } from 'tsup'
import { library } from '../../tooling/tsup.ts'

// A server component cannot reach into an export of a client module. So the modules that only gather the parts are
// left to run on the server, where `Drawer.Root` is then a reference to a client component, as `DrawerRoot` is.
const GATHERS_PARTS = /\b(index|namespace)\.c?js$/

export default defineConfig({
  ...library('src/index.ts', 'src/vaul/index.ts'),
  plugins: [
    {
      name: 'use-client',
      renderChunk: (code, { path }) => ({ code: GATHERS_PARTS.test(path) ? code : `'use client';\n${code}` }),
    },
  ],
})
