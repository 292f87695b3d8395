// Turns the pending changesets into one new version. Changesets leaves the root package out, so that follows here.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { packages, readManifest, root, runTool } from './workspace.js'

runTool('changeset version')

const { version } = readManifest(packages[0].folder)
const manifest = readManifest(root)
writeFileSync(join(root, 'package.json'), `${JSON.stringify({ ...manifest, version }, null, 2)}\n`)
console.log(
  version === manifest.version
    ? `No changeset is pending, so the version is still ${version}.`
    : `Every package is now ${version}.`,
)
