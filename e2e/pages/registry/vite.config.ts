import { fileURLToPath } from 'node:url'
import { registry } from '../../../apps/playground/registry/plugin.ts'

const folder = fileURLToPath(new URL('../../../apps/playground/registry/', import.meta.url))

const alias = [
  { find: /^@\//, replacement: folder },
  { find: /^\$lib\/utils\.js/, replacement: `${folder}lib/utils.ts` },
]

export default { plugins: [registry()], resolve: { alias } }
