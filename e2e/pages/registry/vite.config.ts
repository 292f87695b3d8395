import { fileURLToPath } from 'node:url'
import { registry } from '../../../apps/playground/registry/plugin.ts'

const folder = fileURLToPath(new URL('../../../apps/playground/registry/', import.meta.url))

export default { plugins: [registry()], resolve: { alias: [{ find: /^@\//, replacement: folder }] } }
