import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect } from '../harness/expect.ts'

const KEYS = { Enter: 'Return', Space: 'space', Shift: 'shift', ArrowUp: 'Up', ArrowDown: 'Down' }

/** Starts a screen with a window manager, which gives windows the focus. Returns its keyboard. */
export async function startDesktop(programs) {
  const xdotool = (...args) => promisify(execFile)('xdotool', args, { env: programs.env })
  await programs.startScreen()
  programs.start('openbox')
  await expect(() => xdotool('get_num_desktops')).toPass({ timeout: 30_000 })
  // A key that a stalled machine holds down would repeat.
  await promisify(execFile)('xset', ['r', 'off'], { env: programs.env })
  return {
    press: (chord) =>
      xdotool(
        'key',
        chord.replace(/\w+/g, (name) => KEYS[name] ?? name),
      ),
  }
}
