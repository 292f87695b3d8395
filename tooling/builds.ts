// How one source makes two builds:
// - In the development build, `x.development.ts` stands in for the `x.ts` beside it, which it alone can still import.
//   The default build holds no `*.development.ts`.
// - `x.precomputed.ts` is run while building, and only the values that it exports are shipped.
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import type { Plugin } from 'vite'

export type Build = 'development' | 'default'

export const PRECOMPUTED = /\.precomputed\.ts$/

/** The file that stands in for a relative import in the development build, if there is one. */
export function standInFor(specifier: string, importer: string) {
  const file = join(dirname(importer), `${specifier}.development.ts`)
  return file !== join(importer) && existsSync(file) ? file : undefined
}

/** Runs a module, and gives the source of one that exports the same values as literals. */
export function precompute(file: string) {
  const { outputFiles } = buildSync({
    entryPoints: [file],
    bundle: true,
    write: false,
    format: 'iife',
    globalName: 'exported',
  })
  const values: object = runInNewContext(`${outputFiles[0]!.text}; exported`)
  return Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)}`)
    .join('\n')
}

/** Makes Vite turn the packages' sources into one of the two builds. */
export const sourceBuild = (build: Build): Plugin => ({
  name: 'drawer-build',
  enforce: 'pre',
  ...(build === 'development'
    ? {
        resolveId: { filter: { id: /^\./ }, handler: (id, importer) => importer && standInFor(id, importer) },
      }
    : { load: { filter: { id: PRECOMPUTED }, handler: precompute } }),
})
