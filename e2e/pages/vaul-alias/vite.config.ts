import { fileURLToPath } from 'node:url'

const entry = fileURLToPath(new URL('../../../packages/react/src/vaul/index.ts', import.meta.url))

export default { resolve: { alias: { vaul: entry } } }
