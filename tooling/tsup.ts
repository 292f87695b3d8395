import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'esbuild'
import type { Options } from 'tsup'
import { precompute, PRECOMPUTED, standInFor, type Build } from './builds.ts'

/** Leaves each relative import an import, with the extension that Node needs. */
const keepModules = (variant: Build): Plugin => ({
  name: 'keep-modules',
  setup(build) {
    const extension = build.initialOptions.outExtension?.['.js']
    build.onResolve({ filter: /^\./ }, ({ path, kind, importer, resolveDir }) => {
      if (kind === 'entry-point') return
      if (existsSync(join(resolveDir, path, 'index.ts'))) path += '/index'
      const suffix = variant === 'development' && standInFor(path, importer) ? '.development' : ''
      return { path: path + suffix + extension, external: true }
    })
  },
})

export const precomputeModules: Plugin = {
  name: 'precompute-modules',
  setup: (build) => build.onLoad({ filter: PRECOMPUTED }, ({ path }) => ({ contents: precompute(path) })),
}

export const target = 'es2022'

const SOURCES = 'src/**/*.{ts,tsx}'

/**
 * A package's default build, given its public entries. Each source module becomes a file of its own: bundlers drop unused
 * files whole, and `export * as Drawer` stays a namespace that they can see into, where bundling makes it an object.
 */
export const library = (...entries: string[]) =>
  ({
    entry: [SOURCES, '!src/**/*.development.ts'],
    format: ['esm', 'cjs'],
    target,
    splitting: false,
    clean: true,
    esbuildPlugins: [keepModules('default'), precomputeModules],
    // Declarations refer to sibling packages by name, not through the source paths.
    dts: { entry: entries, compilerOptions: { ignoreDeprecations: '6.0', paths: {} } },
  }) satisfies Options

/** For a package with development code: that build goes to `dist/development`, and shares the declarations. */
export const bothBuilds = (...entries: string[]) =>
  [
    // They run side by side, so neither may empty the other's output.
    { ...library(...entries), clean: ['!development/**'] },
    {
      ...library(),
      entry: [SOURCES],
      outDir: 'dist/development',
      esbuildPlugins: [keepModules('development'), precomputeModules],
      dts: false,
    },
  ] satisfies [Options, Options]
