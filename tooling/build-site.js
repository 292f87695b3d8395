import { join } from 'node:path'
import { build } from 'vite'
import { build as buildManual } from 'vitepress'
import { root } from './workspace.js'

export const playground = join(root, 'apps/playground')

/** Builds the examples and the manual as static files. Every address in them is relative. */
export async function buildSite(outDir) {
  await build({ root: playground, logLevel: 'warn', build: { outDir } })
  await buildManual(join(playground, 'manual'), { outDir: join(outDir, 'manual') })
}
