import { exec } from 'node:child_process'
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { pack, tarball } from '../../tooling/tarballs.js'
import { packages, readManifest, root } from '../../tooling/workspace.js'
import { withRegistry } from './shadcn-registry.js'

const VITE_PAGES = ['react', 'vaul', 'vue', 'svelte', 'solid', 'dom', 'element', 'script-tag']
const vite = {
  template: 'vite',
  paths: VITE_PAGES.map((name) => `/?${name}`),
  pasted: { 'src/Readme.tsx': ['README.md', 'tsx'] },
}

const shadcn = (adapter) => ({
  template: `shadcn-${adapter}`,
  paths: ['/', '/?snap'],
  adapter,
  registryItem: `r/${adapter}/drawer.json`,
})

/**
 * Each app: its folder under `apps/`, and the paths at which it has a drawer. With an `adapter` it installs only that,
 * core and dom. Each file in `pasted` is the first block of a language on a page of the manual. With `hasRouter`
 * it has the pages under `/history`.
 */
export const apps = {
  vite,
  git: { ...vite, fromGit: true },
  next: {
    template: 'next',
    paths: ['/', '/named', '/as-child', '/vaul'],
    rendersOnServer: true,
    hasRouter: true,
  },
  nuxt: { template: 'nuxt', paths: ['/'], rendersOnServer: true, hasRouter: true },
  sveltekit: { template: 'sveltekit', paths: ['/'], rendersOnServer: true, hasRouter: true },
  'react-router': { template: 'react-router', paths: [], hasRouter: true },
  preact: {
    template: 'preact',
    paths: ['/'],
    adapter: 'react',
    pasted: { 'src/Cart.tsx': ['docs/preact.md', 'jsx'], 'tsconfig.manual.json': ['docs/preact.md', 'json'] },
  },
  angular: {
    template: 'angular',
    paths: ['/'],
    adapter: 'element',
    pasted: { 'src/cart.ts': ['docs/angular.md', 'angular-ts'] },
  },
  'shadcn-svelte': shadcn('svelte'),
  'shadcn-vue': shadcn('vue'),
}

/** A user's shell: nothing that `npm run` has set leads back to the checkout. */
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|NODE_PATH)/.test(name),
    ),
  ),
  PATH: process.env.PATH.replace(/[^:]*node_modules\/\.bin:/g, ''),
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
}

const run = (command, cwd, env) =>
  promisify(exec)(command, { cwd, env: { ...userEnv, ...env } }).catch(({ stdout, stderr }) => {
    throw new Error(`\`${command}\` failed in ${cwd}:\n${stdout}${stderr}`)
  })

/** A version of `*` in a template stands for the one that the workspace has locked. */
function pinVersions(app) {
  const manifest = readManifest(app)
  for (const [name, range] of Object.entries(manifest.dependencies))
    if (range === '*') manifest.dependencies[name] = readManifest(join(root, 'node_modules', name)).version
  writeFileSync(join(app, 'package.json'), JSON.stringify(manifest))
}

function codeBlock(page, language) {
  const fence = new RegExp(`^\`\`\`${language}(?: .*)?\n([^]*?)^\`\`\`$`, 'm')
  const code = fence.exec(readFileSync(join(root, page), 'utf8'))?.[1]
  if (!code) throw new Error(`${page} has no block of ${language}.`)
  return code
}

function importFromRootPackage(app) {
  for (const file of readdirSync(app, { recursive: true }).map((path) => join(app, path)))
    if (statSync(file).isFile())
      writeFileSync(file, readFileSync(file, 'utf8').replaceAll('@drawer/', 'drawer/'))
}

/** Installs and builds an app in `folder/name`, unless an earlier run has. */
export async function buildApp(folder, name) {
  const { template, fromGit, adapter, pasted = {}, registryItem } = apps[name]
  const app = join(folder, name)
  const built = join(app, '.built')
  if (existsSync(built)) return

  rmSync(app, { recursive: true, force: true })
  cpSync(new URL(`apps/${template}`, import.meta.url), app, { recursive: true })
  pinVersions(app)
  for (const [file, from] of Object.entries(pasted)) writeFileSync(join(app, file), codeBlock(...from))

  const tarballs = join(folder, 'tarballs')
  if (fromGit) importFromRootPackage(app)
  else if (!existsSync(tarballs)) pack(tarballs)
  const sources = fromGit
    ? [`git+${pathToFileURL(resolve(root))}`]
    : packages
        .filter(({ name }) => !adapter || ['core', 'dom', adapter].includes(name))
        .map(({ manifest }) => tarball(tarballs, manifest.name))

  await run(`npm install --prefer-offline --no-audit --no-fund "${sources.join('" "')}"`, app)
  if (registryItem)
    await withRegistry((url) => run(`npm run add -- ${url}/${registryItem}`, app, { REGISTRY_URL: url }))
  await run('npm run build', app)
  writeFileSync(built, '')
}
