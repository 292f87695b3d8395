import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { sourceAliases } from '../../tooling/aliases.ts'
import { sourceBuild } from '../../tooling/builds.ts'

const compilers = {
  react: async () => [],
  vue: async () => (await import('@vitejs/plugin-vue')).default(),
  svelte: async () =>
    (await import('@sveltejs/vite-plugin-svelte')).svelte({
      configFile: false,
      compilerOptions: { dev: true },
    }),
  solid: async () => (await import('vite-plugin-solid')).default({ ssr: true, dev: true, hot: false }),
}

export const frameworks = Object.keys(compilers)

/** One script, with the framework's development build, which warns. */
async function bundle(framework, side, source) {
  process.env.NODE_ENV = 'development'
  const root = fileURLToPath(new URL(`../pages/server-rendered/${framework}/`, import.meta.url))
  const input = 'virtual:entry'
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? `import * as app from ${JSON.stringify(root + side)}\n${source}` : null),
  }
  const { output } = await build({
    root,
    mode: 'development',
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    oxc: { jsx: { runtime: 'automatic' } },
    plugins: [sourceBuild('development'), entry, await compilers[framework]()],
    build: {
      ssr: side === 'server',
      write: false,
      minify: false,
      target: 'esnext',
      rolldownOptions: { input, output: { codeSplitting: false } },
    },
    ssr: { noExternal: true },
  })
  return output[0].code
}

/** Builds a framework's app for both sides. Its `render` runs in a Node process of its own, which has no DOM. */
export async function buildApp(framework) {
  const server = await bundle(
    framework,
    'server',
    // Twice, as a server answers more than one request.
    `const props = JSON.parse(process.env.PROPS)
     console.log(JSON.stringify([await app.render(props), await app.render(props)]))`,
  )
  const client = await bundle(
    framework,
    'client',
    `window.hydrate = (props) => void app.hydrate(document.querySelector('main'), props)`,
  )
  function render(props) {
    // Playwright forces colours, and Node warns of that where the shell has switched them off.
    const env = { ...process.env, FORCE_COLOR: undefined, PROPS: JSON.stringify(props) }
    const { stdout, stderr, status } = spawnSync(process.execPath, ['--input-type=module'], {
      input: server,
      env,
      encoding: 'utf8',
    })
    if (status !== 0) throw new Error(`The server failed: ${stderr.slice(-2000)}`)
    return { responses: JSON.parse(stdout), warnings: stderr }
  }
  return { render, client }
}
