import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, preview } from 'vite'
import { sourceAliases } from '../../tooling/aliases.ts'
import { sourceBuild } from '../../tooling/builds.ts'
import { root } from '../support/playground.ts'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

/** Runs what `npm run phone` runs, on loopback only. Resolves to what it printed, once it is serving. */
export async function runPhoneCommand() {
  const { NODE_ENV, ...env } = process.env
  const child = spawn(
    process.execPath,
    [here('../../tooling/phone.js'), '--host', '127.0.0.1', '--port', '0'],
    { env },
  )
  const ended = once(child, 'exit')
  let output = ''
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (output += text).includes('Ctrl+C') && resolve())
    ended.then(() => reject(new Error(`It ended early:\n${output}`)))
  })
  return { output, url: /http:\S+/.exec(output)[0], close: () => (child.kill(), ended) }
}

/** Serves the page with a drawer that a test can break. */
export async function serveBreakable() {
  const outDir = mkdtempSync(join(tmpdir(), 'drawer-check-'))
  const config = {
    root,
    configFile: false,
    logLevel: 'error',
    resolve: {
      alias: [{ find: /^@drawer\/dom$/, replacement: here('breakable-drawer.ts') }, ...sourceAliases],
    },
    plugins: [sourceBuild('default')],
    build: { outDir, rolldownOptions: { input: join(root, 'check.html') } },
    preview: { host: '127.0.0.1', port: 0 },
  }
  await build(config)
  const server = await preview(config)
  return {
    url: `${server.resolvedUrls.local[0]}check.html`,
    close: () => server.close().then(() => rmSync(outDir, { recursive: true })),
  }
}
