// Usage: npm run phone -- [--host 0.0.0.0] [--port 4173]
// Serves the playground to the local network, and prints a QR code for "Check this device". It serves a build: that
// is what users run, and a dev server would offer the whole checkout to the network.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { renderUnicodeCompact } from 'uqr'
import { preview } from 'vite'
import { buildSite, playground } from './build-site.js'

const { values: flags } = parseArgs({
  options: { host: { type: 'string', default: '0.0.0.0' }, port: { type: 'string', default: '4173' } },
})
if (!/^\d+$/.test(flags.port) || Number(flags.port) > 65535) {
  console.error(`--port takes a number up to 65535, not "${flags.port}".`)
  process.exit(2)
}

/** The code's blocks are its light parts, so they are set in white on black whatever the terminal's colours. */
const qrCode = (text) => renderUnicodeCompact(text, { border: 4 }).replace(/.+/g, '\x1b[97;40m$&\x1b[0m')

const outDir = mkdtempSync(join(tmpdir(), 'drawer-phone-'))
process.on('exit', () => rmSync(outDir, { recursive: true, force: true }))
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit())

const config = { root: playground, logLevel: 'error', build: { outDir } }
console.log('Building the playground…')
await buildSite(outDir)
const server = await preview({ ...config, preview: { host: flags.host, port: Number(flags.port) } })

const { network, local } = server.resolvedUrls
const pages = (network.length ? network : local).map((url) => `${url}check.html`)
for (const page of pages) console.log(`\n${qrCode(page)}\n${page}`)
console.log(
  network.length
    ? '\nScan a code with a phone on the same network. Anyone on it can open the playground until you press Ctrl+C.'
    : '\nOnly this computer can reach that address. Ctrl+C stops the server.',
)
