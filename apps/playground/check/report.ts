import type { Results } from './results'
import type { Task } from './task'

/** Each names those below it too, so the first match counts. */
const BROWSERS = {
  Edge: /Edg(?:A|iOS)?\/(\d+)/,
  Opera: /OP[RT]\/(\d+)/,
  'Samsung Internet': /SamsungBrowser\/(\d+)/,
  Firefox: /(?:Firefox|FxiOS)\/(\d+)/,
  'Android WebView': /; wv\).*Chrome\/(\d+)/,
  Chrome: /(?:Chrome|CriOS)\/(\d+)/,
  Safari: /Version\/([\d.]+).*Safari/,
}

const SYSTEMS = ['iPhone', 'iPad', 'Android', 'Windows', 'CrOS', 'Macintosh', 'Linux']

function nameBrowser({ userAgent, maxTouchPoints }: Navigator) {
  const known = Object.entries(BROWSERS).find(([, pattern]) => pattern.test(userAgent))
  const browser = known ? `${known[0]} ${known[1].exec(userAgent)![1]}` : 'An unknown browser'
  const system = SYSTEMS.find((name) => userAgent.includes(name)) ?? 'an unknown system'
  // An iPad says that it is a Mac.
  return `${browser} on ${system === 'Macintosh' && maxTouchPoints > 1 ? 'iPad' : system}`
}

export function summary(tasks: Task[], results: Results) {
  const count = (verdict: string) => tasks.filter(({ title }) => results[title]?.verdict === verdict).length
  return ['passed', 'failed', 'skipped'].map((verdict) => `${count(verdict)} ${verdict}`).join(', ')
}

export const report = (tasks: Task[], results: Results) =>
  [
    `Drawer on ${nameBrowser(navigator)}`,
    summary(tasks, results),
    '',
    ...tasks.map(({ title }) => `[${results[title]?.verdict}] ${title}: ${results[title]?.note}`),
    '',
    `Screen: ${screen.width} x ${screen.height} at ${devicePixelRatio}x`,
    `Reduced motion: ${matchMedia('(prefers-reduced-motion: reduce)').matches ? 'on' : 'off'}`,
    `User agent: ${navigator.userAgent}`,
  ].join('\n')

/** Resolves to whether it worked. */
export async function copy(field: HTMLTextAreaElement) {
  try {
    await navigator.clipboard.writeText(field.value)
    return true
  } catch {
    // A page on the local network is not a secure context, and has no `navigator.clipboard`.
    field.select()
    return document.execCommand('copy')
  }
}
