import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buildApp } from './apps.js'

/** Builds each project's app outside the checkout. Apps in a given INSTALL_DIR are kept, and used again. */
export default async function setup({ projects }) {
  const kept = process.env.INSTALL_DIR
  const folder = (process.env.INSTALL_DIR ??= mkdtempSync(join(tmpdir(), 'drawer-install-')))
  for (const { name } of projects) {
    console.log(`Installing and building ${join(folder, name)}`)
    await buildApp(folder, name)
  }
  return () => kept || rmSync(folder, { recursive: true })
}
