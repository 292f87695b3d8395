import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'

/** Programs that run together, in a home folder of their own and away from the user's desktop, and end together. */
export class Programs {
  home = mkdtempSync(join(tmpdir(), 'drawer-native-'))
  env = {
    PATH: process.env.PATH,
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    LANG: 'C.UTF-8',
    NO_AT_BRIDGE: '1',
  }
  running = new Set()

  constructor() {
    process.once('exit', this.kill)
  }

  /** Each is a process group, so that what it starts ends with it. */
  start(command, args = [], stdio = 'ignore') {
    const child = spawn(command, args, { detached: true, stdio, env: this.env })
    this.running.add(child)
    return child.once('exit', () => this.running.delete(child))
  }

  /** Starts a program that is talked to in lines. */
  talkTo(command, args) {
    const child = this.start(command, args, ['pipe', 'pipe', 'ignore'])
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]()
    return {
      write: (line) => child.stdin.write(`${line}\n`),
      async read() {
        const { value, done } = await lines.next()
        if (done) throw new Error(`${command} ended before it answered.`)
        return value
      },
    }
  }

  /** An X server, on which the programs that follow will show. */
  async startScreen() {
    const server = this.talkTo('Xvfb', [
      '-displayfd',
      '1',
      '-nolisten',
      'tcp',
      '-noreset',
      '-screen',
      '0',
      '1280x1024x24',
    ])
    this.env.DISPLAY = `:${await server.read()}`
  }

  kill = () => {
    for (const { pid } of [...this.running].reverse()) process.kill(-pid, 'SIGKILL')
  }

  stop = async () => {
    process.off('exit', this.kill)
    const ends = [...this.running].map((child) => once(child, 'exit'))
    this.kill()
    await Promise.all(ends)
    rmSync(this.home, { recursive: true, force: true, maxRetries: 10 })
  }
}
