// svelte-package writes Root.svelte.d.ts. Under `nodenext`, TypeScript looks only for Root.d.svelte.ts.
import { copyFileSync, readdirSync } from 'node:fs'

for (const path of readdirSync('dist', { recursive: true }))
  if (path.endsWith('.svelte'))
    copyFileSync(`dist/${path}.d.ts`, `dist/${path.replace(/svelte$/, 'd.svelte.ts')}`)
