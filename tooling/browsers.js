import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, firefox } from '@playwright/test'

const onPath = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync)

const allOnPath = (...names) => names.every((name) => onPath(name))

const run = (command, ...args) =>
  spawnSync(command, args, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })

const downloaded = (engine) => existsSync(engine.executablePath())

const browsers = {
  chromium: {
    packages: ['chromium-headless-shell'],
    download: true,
    find() {
      // The shell is the same engine without the browser's own interface, and runs the suite a fifth faster.
      const executablePath = onPath(
        'chromium-headless-shell',
        'chromium',
        'chromium-browser',
        'google-chrome',
      )
      if (executablePath) return { executablePath }
      if (downloaded(chromium)) return { executablePath: chromium.executablePath() }
    },
  },
  firefox: {
    packages: ['firefox-esr'],
    download: true,
    find() {
      const executablePath = onPath('firefox-esr', 'firefox')
      // A stock Firefox speaks WebDriver BiDi, not the protocol of Playwright's patched build.
      if (executablePath) return { executablePath, channel: 'moz-firefox' }
      if (downloaded(firefox)) return { executablePath: firefox.executablePath() }
    },
  },
  webkit: {
    packages: ['webkit2gtk-driver', 'xvfb', 'xauth'],
    find() {
      const [driver, xvfb] = [onPath('WebKitWebDriver'), onPath('xvfb-run')]
      if (driver && xvfb) return { driver, xvfb }
    },
  },
  'a WebKitGTK toolchain': {
    packages: ['gcc', 'libc6-dev', 'pkg-config', 'libwebkit2gtk-4.1-dev'],
    find: () => onPath('gcc') && spawnSync('pkg-config', ['--exists', 'webkit2gtk-4.1']).status === 0,
  },
  'a desktop': {
    packages: ['xvfb', 'openbox', 'xdotool', 'x11-xserver-utils'],
    find: () => allOnPath('Xvfb', 'openbox', 'xdotool', 'xset'),
  },
  'a windowed chromium': {
    packages: ['chromium'],
    find() {
      const executablePath = onPath('chromium', 'chromium-browser', 'google-chrome')
      if (executablePath) return { executablePath }
    },
  },
  orca: {
    packages: ['orca', 'at-spi2-core', 'dbus-x11', 'procps'],
    find: () => allOnPath('orca', 'dbus-daemon', 'dbus-launch', 'pgrep'),
  },
}

/**
 * Finds a browser or what drives one, installing it if need be. For Chromium and Firefox the result is Playwright's
 * launch options; for `webkit` it is `{ driver, xvfb }`, the paths of WebKitWebDriver and xvfb-run.
 */
export function ensureBrowser(name) {
  const { find, download, packages } = browsers[name]
  if (!find() && download) run('npx', 'playwright', 'install', name)
  if (!find() && process.getuid?.() === 0 && onPath('apt-get')) {
    run('apt-get', 'update')
    run('apt-get', 'install', '--yes', '--no-install-recommends', ...packages)
  }
  const found = find()
  if (found) return found
  throw new Error(
    `The tests need ${name}, and it could not be installed. Put it on PATH; on Debian: sudo apt-get install ${packages.join(' ')}`,
  )
}
