// All of a release but the upload: builds and packs each package, and has npm say what it would publish. Offline.
import { execSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pack, tarball } from './tarballs.js'
import { packages, readManifest, root } from './workspace.js'

const { version } = readManifest(root)
const strays = packages.filter(({ manifest }) => manifest.version !== version)
for (const { manifest } of strays)
  console.error(`${manifest.name} is ${manifest.version}, but all packages share one version: ${version}.`)
if (strays.length) process.exit(1)

// npm refuses a prerelease that has no tag.
const tag = /-([a-z]+)/i.exec(version)?.[1] ?? 'latest'
const folder = mkdtempSync(join(tmpdir(), 'drawer-dry-run-'))
try {
  pack(folder)
  for (const { manifest } of packages) {
    const flags = `--dry-run --offline --json --loglevel error --access public --tag ${tag}`
    const report = JSON.parse(
      execSync(`npm publish "${tarball(folder, manifest.name)}" ${flags}`, { cwd: folder }),
    )
    // npm 11 keys its report by the package's name, and npm 10 does not.
    const { id, entryCount, size } = report[manifest.name] ?? report
    console.log(`Would publish ${id}: ${entryCount} files, ${Math.round(size / 1000)} kB`)
  }
  console.log('Nothing was published.')
} finally {
  rmSync(folder, { recursive: true })
}
