import { resolve } from 'node:path'
import { pack, tarball } from './tarballs.js'
import { packages } from './workspace.js'

const folder = resolve(process.argv[2] ?? 'tarballs')
pack(folder)

const withSiblings = (name) => {
  const { dependencies } = packages.find(({ manifest }) => manifest.name === name).manifest
  const siblings = Object.keys(dependencies).filter((dependency) => dependency.startsWith('@drawer/'))
  return [...siblings.flatMap(withSiblings), name]
}
const install = (names) => `npm install ${names.map((name) => `"${tarball(folder, name)}"`).join(' ')}`

console.log('In your app, run one of these.')
for (const { manifest } of packages)
  console.log(`\n${manifest.name}\n  ${install(withSiblings(manifest.name))}`)
console.log(`\nAll in one, as drawer/react, drawer/vue and so on\n  ${install(['drawer'])}`)
