import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { userEnv } from './apps.js'

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

export async function start(name) {
  const port = await freePort()
  const child = spawn('npm', ['start', '--silent'], {
    cwd: join(process.env.INSTALL_DIR, name),
    env: { ...userEnv, HOST: '127.0.0.1', PORT: port, FORCE_COLOR: undefined },
    // In a group of its own, so that the server ends with npm.
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  const server = { url: `http://127.0.0.1:${port}`, errors: '', stop: () => process.kill(-child.pid) }
  child.stderr.on('data', (text) => (server.errors += text))
  return server
}

/** A list that fills with all that the page logs or throws. */
export function listen(page) {
  const messages = []
  page.on('console', (message) => messages.push(message.text()))
  page.on('pageerror', (error) => messages.push(error.stack))
  return messages
}
