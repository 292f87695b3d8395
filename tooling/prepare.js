// Installing from git, npm clones the repository, installs the root's dependencies, runs this and packs the root.
import { existsSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { gather } from './gather.js'
import { build, packages, root } from './workspace.js'

const { INIT_CWD = root, npm_command, npm_config_user_agent = '' } = process.env

// `prepare` also follows each install in the repository itself, the one in npm's clone included.
const startedHere = (realpathSync(INIT_CWD) + sep).startsWith(root)
const packing = npm_config_user_agent.startsWith('npm/') && (npm_command === 'pack' || !startedHere)

if (packing) {
  // npm knows nothing of pnpm's workspace, and each package's types are built from its siblings'.
  for (const { folder, manifest } of packages) {
    const link = join(root, 'node_modules', manifest.name)
    mkdirSync(dirname(link), { recursive: true })
    if (!existsSync(link)) symlinkSync(folder, link, 'junction')
  }
  build()
  gather()
}
