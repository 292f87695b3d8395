import { defineConfig } from 'tsup'
import { bothBuilds } from '../../tooling/tsup.ts'

export default defineConfig(bothBuilds('src/index.ts'))
