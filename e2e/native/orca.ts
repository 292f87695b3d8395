// Orca, the screen reader, over a Chromium window. What it would say is read from its log.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { ensureBrowser } from '../../tooling/browsers.js'
import { expect } from '../harness/expect.ts'
import { startDesktop } from './desktop.ts'
import { Programs } from './programs.ts'

const customizations = (log) => `
from orca import debug, settings, speech
debug.debugLevel = debug.LEVEL_INFO
debug.debugFile = open(${JSON.stringify(log)}, 'w', buffering=1)
speech.init = lambda: None
settings.sayAllOnLoad = False
`

/** Returns a function that gives all that it has said, one utterance an item. */
async function startOrca(programs) {
  const [settings, log] = ['.local/share/orca', 'orca.log'].map((path) => join(programs.home, path))
  mkdirSync(settings, { recursive: true })
  writeFileSync(join(settings, 'orca-customizations.py'), customizations(log))
  writeFileSync(log, '')
  const spoken = () =>
    [...readFileSync(log, 'utf8').matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:\{|voice|$)/gm)].map(
      ([, text]) => text,
    )

  programs.start('orca')
  await expect
    .poll(spoken, { message: 'Orca starts. It will not while another is running.', timeout: 60_000 })
    .toContain('Screen reader on.')
  return spoken
}

export async function launchChromiumWithOrca() {
  const programs = new Programs()
  delete programs.env.NO_AT_BRIDGE
  Object.assign(programs.env, { ACCESSIBILITY_ENABLED: '1', GSETTINGS_BACKEND: 'memory' })
  const keyboard = await startDesktop(programs)
  const address = `--address=unix:dir=${programs.home}`
  const bus = programs.talkTo('dbus-daemon', ['--session', '--nofork', '--print-address', address])
  programs.env.DBUS_SESSION_BUS_ADDRESS = await bus.read()
  const spoken = await startOrca(programs)

  const browser = await chromium.launch({
    ...ensureBrowser('a windowed chromium'),
    headless: false,
    env: programs.env,
    args: ['--force-renderer-accessibility'],
  })
  return {
    keyboard,
    spoken,
    newContext: (options) => browser.newContext(options),
    close: () => browser.close().finally(programs.stop),
  }
}
