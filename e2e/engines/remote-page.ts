import { EventEmitter } from 'node:events'

/** JSON that keeps `undefined`, by which a test puts an option back to its default. */
const sourceOf = (value) =>
  JSON.stringify(value, (_, inner) => (inner === undefined ? '$undefined' : inner)).replaceAll(
    '"$undefined"',
    'undefined',
  )

/** These drivers have no events, so the page keeps its problems until it is next asked something. */
function collectProblems() {
  window.problems = []
  addEventListener('error', ({ message }) => problems.push(message))
  addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)))
  console.error = console.warn = (...args) => problems.push(args.join(' '))
}

/**
 * As much of Playwright's Page as the specs need, in a browser that Playwright cannot drive. A subclass supplies
 * `navigate(url)`, and `run(expression)`, which awaits the expression in the page and gives its text.
 */
export class RemotePage extends EventEmitter {
  scripts = [collectProblems]

  async goto(path) {
    await this.navigate(new URL(path, process.env.E2E_URL).href)
    await this.evaluate(this.scripts.map((script) => `(${script})()`).join())
    return { ok: () => true }
  }

  async evaluate(code, argument?) {
    const expression = typeof code === 'string' ? code : `(${code})(${sourceOf(argument)})`
    const answer = await this.run(
      `(async () => JSON.stringify({ value: await (${expression}), problems: window.problems?.splice(0) }))()`,
    )
    const { value, problems = [] } = JSON.parse(answer)
    for (const message of problems) this.emit('pageerror', { message })
    return value
  }

  viewportSize = () => this.viewport
}

/** As much of Playwright's Browser, around one such page. */
export const browserWith = (page, close) => ({
  newContext: () => ({ addInitScript: (script) => page.scripts.push(script), newPage: () => page }),
  close,
})
