import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { packages, readManifest, root } from '../../tooling/workspace.js'

const run = promisify(execFile)
const { version } = readManifest(root)

/** A repository with this one's manifests and tooling, whose versions a test may change. */
async function copyWorkspace() {
  const copy = mkdtempSync(join(tmpdir(), 'drawer-release-'))
  onTestFinished(() => rmSync(copy, { recursive: true }))
  const manifests = packages.map(({ name }) => `packages/${name}/package.json`)
  const scripts = ['version', 'dry-run', 'tarballs', 'gather', 'workspace'].map(
    (name) => `tooling/${name}.js`,
  )
  for (const path of [
    'package.json',
    'pnpm-workspace.yaml',
    '.changeset/config.json',
    ...manifests,
    ...scripts,
  ])
    cpSync(join(root, path), join(copy, path))
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction')
  await run('git', ['init'], { cwd: copy })
  await run(
    'git',
    [
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@localhost',
      'commit',
      '--allow-empty',
      '--no-gpg-sign',
      '-m',
      'Start',
    ],
    { cwd: copy },
  )
  return copy
}

test('a changeset for one package gives all of them, and the root, one new version', async () => {
  const copy = await copyWorkspace()
  writeFileSync(join(copy, '.changeset/one.md'), "---\n'@drawer/vue': minor\n---\n\nAdd a thing.\n")
  await run('node', ['tooling/version.js'], { cwd: copy })

  const [major, minor] = version.split('.')
  const folders = [copy, ...packages.map(({ name }) => join(copy, 'packages', name))]
  expect(new Set(folders.map((folder) => readManifest(folder).version))).toEqual(
    new Set([`${major}.${Number(minor) + 1}.0`]),
  )
  expect(readFileSync(join(copy, 'packages/vue/CHANGELOG.md'), 'utf8')).toContain('Add a thing.')
})

test('the dry run names a package whose version has strayed', async () => {
  const copy = await copyWorkspace()
  const vue = join(copy, 'packages/vue')
  writeFileSync(join(vue, 'package.json'), JSON.stringify({ ...readManifest(vue), version: '99.0.0' }))
  await expect(run('node', ['tooling/dry-run.js'], { cwd: copy })).rejects.toThrow('@drawer/vue is 99.0.0')
})

test('the dry run lists each package, and asks nothing of the registry', async () => {
  const requests = []
  const registry = createServer(({ method, url }, response) => {
    requests.push(`${method} ${url}`)
    response.writeHead(404).end()
  })
  await once(registry.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void registry.close())

  const env = { ...process.env, npm_config_registry: `http://127.0.0.1:${registry.address().port}` }
  const { stdout } = await run('node', ['tooling/dry-run.js'], { cwd: root, env })
  expect(stdout.match(/(?<=Would publish )\S+(?=: [1-9])/g)).toEqual(
    packages.map(({ manifest }) => `${manifest.name}@${version}`),
  )
  expect(requests).toEqual([])
})
