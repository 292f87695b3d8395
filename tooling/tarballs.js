import { join } from 'node:path'
import { gather } from './gather.js'
import { build, packages, readManifest, root, runTool } from './workspace.js'

/** Where `pack` leaves a package: `@drawer/react`, say, or `drawer`, which holds them all. */
export function tarball(folder, name) {
  const manifests = [readManifest(root), ...packages.map(({ manifest }) => manifest)]
  const { version } = manifests.find((manifest) => manifest.name === name)
  return join(folder, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`)
}

/** Builds and packs every package. pnpm adds the licence, and writes a version in place of `workspace:*`. */
export function pack(folder) {
  build()
  gather()
  runTool(`pnpm --filter "@drawer/*" --filter drawer pack --pack-destination "${folder}"`)
}
