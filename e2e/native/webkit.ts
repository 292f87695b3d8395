// WebKitWebDriver has no finger, so `gtk-view.c` is built and handed GTK's own touch events.
import { execSync } from 'node:child_process'
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { browserWith, RemotePage } from '../engines/remote-page.ts'
import { Programs } from './programs.ts'

const viewport = { width: 390, height: 800 }

class ViewPage extends RemotePage {
  viewport = viewport

  constructor(view) {
    super()
    this.view = view
  }

  /** The view reads a line with C's escapes, and answers each in turn. */
  async ask(command, text) {
    this.view.write(`${command} ${text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n')}`)
    return JSON.parse(await this.view.read())
  }

  navigate = (url) => this.ask('go', url)

  async run(expression) {
    const answer = await this.ask('run', `return ${expression}.catch((error) => ({ error: String(error) }))`)
    if (typeof answer !== 'string') throw new Error(answer?.error ?? `WebKit could not run ${expression}`)
    return answer
  }

  touchScreen = {
    touch: (action, { x, y }, time) => {
      const monotonic = Number(process.hrtime.bigint() / 1_000_000n) + time - Date.now()
      return this.ask(action, `${Math.round(x)} ${Math.round(y)} ${monotonic >>> 0}`)
    },
    slop: 10,
    withheld: 0,
    // Past 8 px GTK scrolls without waiting for the page, so the page gets the small moves of a real finger first.
    firstMoves: [3, 7],
  }
}

export async function launchWebKitWithTouch() {
  const programs = new Programs()
  const { home } = programs
  copyFileSync(new URL('gtk-view.c', import.meta.url), join(home, 'gtk-view.c'))
  execSync('gcc -w gtk-view.c -o gtk-view $(pkg-config --cflags --libs webkit2gtk-4.1 gio-unix-2.0)', {
    cwd: home,
  })
  await programs.startScreen()
  // With no graphics card, compositing takes most of the time.
  programs.env.WEBKIT_DISABLE_COMPOSITING_MODE = '1'
  const view = programs.talkTo(join(home, 'gtk-view'), [viewport.width, viewport.height].map(String))
  return browserWith(new ViewPage(view), programs.stop)
}
