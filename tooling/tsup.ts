import type { Options } from 'tsup'

/** What every package's build has in common. */
export const library = {
  format: ['esm', 'cjs'],
  target: 'es2022',
  // Entries of one package share their modules, in CommonJS too.
  splitting: true,
  clean: true,
  // Declarations refer to sibling packages by name, not through the source paths.
  dts: { compilerOptions: { ignoreDeprecations: '6.0', paths: {} } },
} satisfies Options
