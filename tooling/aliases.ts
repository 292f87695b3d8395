import { fileURLToPath } from 'node:url'
import tsconfig from '../tsconfig.base.json' with { type: 'json' }

const entries = { ...tsconfig.compilerOptions.paths, '@drawer/dom/theme.css': ['./packages/dom/theme.css'] }

/** Vite aliases from each package name to its source, so tests and the playground need no build. */
export const sourceAliases = Object.entries(entries).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(`../${path}`, import.meta.url)),
}))
