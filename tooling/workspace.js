import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** The packages that users install. `name` has no scope. */
export const packages = readdirSync(join(root, 'packages')).map((name) => {
  const folder = join(root, 'packages', name)
  return { name, folder, manifest: readManifest(folder) }
})

export const toolEnv = {
  ...process.env,
  PATH: join(root, 'node_modules/.bin') + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: '1',
}

/** Runs one of the workspace's tools at its root, and throws if it fails. */
export function runTool(command) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: root,
    env: toolEnv,
    shell: true,
    encoding: 'utf8',
  })
  if (status !== 0) throw new Error(`\`${command}\` failed:\n${stdout}${stderr}`)
}

export const build = () => runTool('turbo run build --filter "@drawer/*" --output-logs errors-only')
