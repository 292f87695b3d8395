import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { packages, root } from './workspace.js'

const dist = join(root, 'dist')
const SIBLING = /(?<=(?:from |import |import\(|require\()["'])@drawer\/(\w+)(?:\/(\w+))?(?=["'])/g

function importSiblingsByPath(file) {
  const extension = /\.c[jt]s$/.test(file) ? 'cjs' : 'js'
  const source = readFileSync(file, 'utf8').replace(SIBLING, (_, name, entry = 'index') =>
    relative(dirname(file), join(dist, name, `${entry}.${extension}`)).replaceAll(sep, '/'),
  )
  writeFileSync(file, source)
}

/** Copies the built packages to `dist/<name>`, where the root package's `exports` point. */
export function gather() {
  rmSync(dist, { recursive: true, force: true })
  for (const { name, folder, manifest } of packages) {
    const copy = join(dist, name)
    for (const path of manifest.files)
      cpSync(join(folder, path), join(copy, path === 'dist' ? '' : path), { recursive: true })
    for (const path of readdirSync(copy, { recursive: true }))
      if (/\.(c?[jt]s|svelte)$/.test(path)) importSiblingsByPath(join(copy, path))

    // Bundlers read `sideEffects` from the nearest package.json. At the root it would cover the tests' pages too.
    const sideEffects = manifest.sideEffects && manifest.sideEffects.map((glob) => glob.replace('dist/', ''))
    writeFileSync(join(copy, 'package.json'), JSON.stringify({ type: 'module', sideEffects }))
  }
}
