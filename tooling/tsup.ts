import type { Plugin } from 'esbuild'
import type { Options } from 'tsup'

/** Leaves each relative import an import, with the extension that Node needs. */
const keepModules: Plugin = {
  name: 'keep-modules',
  setup(build) {
    const extension = build.initialOptions.outExtension?.['.js']
    build.onResolve({ filter: /^\./ }, ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path: path + extension, external: true },
    )
  },
}

export const target = 'es2022'

/**
 * A package's build, given its public entries. Each source module becomes a file of its own: bundlers drop unused
 * files whole, and `export * as Drawer` stays a namespace that they can see into, where bundling makes it an object.
 */
export const library = (...entries: string[]) =>
  ({
    entry: ['src/**/*.{ts,tsx}'],
    format: ['esm', 'cjs'],
    target,
    splitting: false,
    clean: true,
    esbuildPlugins: [keepModules],
    // Declarations refer to sibling packages by name, not through the source paths.
    dts: { entry: entries, compilerOptions: { ignoreDeprecations: '6.0', paths: {} } },
  }) satisfies Options
