import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import * as vite from 'vite'
import { sourceAliases } from '../../tooling/aliases.ts'
import { sourceBuild } from '../../tooling/builds.ts'

const e2e = fileURLToPath(new URL('..', import.meta.url))
const solidFiles = /solid[^/]*(\/.*)?\.[jt]sx$/

const compilers = {
  vue: async () => (await import('@vitejs/plugin-vue')).default(),
  svelte: async () =>
    (await import('@sveltejs/vite-plugin-svelte')).svelte({
      configFile: false,
      compilerOptions: { dev: true },
    }),
  solid: async () =>
    (await import('vite-plugin-solid')).default({ include: solidFiles, dev: true, hot: false }),
}

/** A compiler takes about a second to load, so a folder gets only those that its files mention. */
function compilersFor(folder) {
  const source = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => entry.name + readFileSync(join(entry.parentPath, entry.name), 'utf8'))
    .join()
  return Object.entries(compilers).flatMap(([name, load]) =>
    new RegExp(`[./'-]${name}\\b`).test(source) ? [load()] : [],
  )
}

/** Resolves to a map from file name to contents. Frameworks come in their development builds, which warn. */
async function bundle(folder, build, { plugins = [], input } = {}) {
  process.env.NODE_ENV = 'development'
  const config = join(folder, 'vite.config.ts')
  const { output } = await vite.build({
    root: folder,
    base: './',
    mode: 'development',
    configFile: existsSync(config) && config,
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    oxc: { jsx: { runtime: 'automatic' } },
    plugins: [sourceBuild(build), ...plugins, ...compilersFor(folder)],
    build: {
      write: false,
      minify: false,
      target: 'esnext',
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: input ? { input, output: { entryFileNames: 'main.js' } } : {},
    },
  })
  return new Map(output.map((file) => [file.fileName, file.code ?? file.source]))
}

export const bundlePage = (name, build) => bundle(join(e2e, 'pages', name), build)

export function bundleFixture(kind, build) {
  const folder = join(e2e, 'fixtures', kind)
  const input = 'virtual:fixture'
  const entry = `
    import { start } from ${JSON.stringify(join(e2e, 'stage/index.ts'))}
    import { mount } from ${JSON.stringify(join(folder, 'index'))}
    start(mount)`
  const plugin = {
    name: 'fixture-entry',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? entry : null),
  }
  return bundle(folder, build, { input, plugins: [plugin] })
}
