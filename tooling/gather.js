import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { packages, root } from './workspace.js'

const SIBLING = /(?<=(?:from |import |import\(|require\()["'])@drawer\/(\w+)(?:\/(\w+))?(?=["'])/g

function importSiblingsByPath(file, dist) {
  const extension = /\.c[jt]s$/.test(file) ? 'cjs' : 'js'
  const source = readFileSync(file, 'utf8').replace(SIBLING, (_, name, entry = 'index') =>
    relative(dirname(file), join(dist, name, `${entry}.${extension}`)).replaceAll(sep, '/'),
  )
  writeFileSync(file, source)
}

/** Makes a copied package stand on its own, among its siblings in `dist`. */
function settle({ name, manifest }, dist) {
  const copy = join(dist, name)
  for (const path of readdirSync(copy, { recursive: true }))
    if (/\.(c?[jt]s|svelte)$/.test(path)) importSiblingsByPath(join(copy, path), dist)

  // Bundlers read `sideEffects` from the nearest package.json. At the root it would cover the tests' pages too.
  const sideEffects = manifest.sideEffects && manifest.sideEffects.map((glob) => glob.replace('dist/', ''))
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ type: 'module', sideEffects }))
}

/** A manifest's paths start at its package's root. */
function moveElementManifest(dist) {
  const file = join(dist, 'element/custom-elements.json')
  writeFileSync(file, readFileSync(file, 'utf8').replaceAll('"dist/', '"dist/element/'))
}

/**
 * Copies the built packages to `dist/<name>` and `dist/development/<name>`, where the root package's `exports` point.
 * An import by path knows no conditions, so a package with no development code is copied to both.
 */
export function gather() {
  const dist = join(root, 'dist')
  rmSync(dist, { recursive: true, force: true })
  for (const { name, folder, manifest } of packages) {
    const development = join(folder, 'dist/development')
    for (const path of manifest.files) {
      const copy = join(dist, name, path === 'dist' ? '' : path)
      cpSync(join(folder, path), copy, { recursive: true, filter: (source) => source !== development })
    }
    cpSync(existsSync(development) ? development : join(folder, 'dist'), join(dist, 'development', name), {
      recursive: true,
      filter: (source) => !/\.(c?ts|global\.js)$/.test(source),
    })
    for (const build of [dist, join(dist, 'development')]) settle({ name, manifest }, build)
  }
  moveElementManifest(dist)
}
