import { recall, remember } from './storage'

/** VitePress's key, so that the manual and the examples share one choice: `light`, `dark` or `auto`. */
const KEY = 'vitepress-theme-appearance'
const systemDark = matchMedia('(prefers-color-scheme: dark)')

function apply() {
  const choice = recall(KEY)
  const dark = choice === 'dark' || (choice !== 'light' && systemDark.matches)
  document.documentElement.classList.toggle('dark', dark)
  document.documentElement.classList.toggle('light', !dark)
}

/** Keeps `light` or `dark` on the page. The examples' frames hear of a new choice through storage. */
export function followScheme() {
  apply()
  addEventListener('storage', apply)
  systemDark.addEventListener('change', apply)
}

export function toggleScheme() {
  remember(KEY, document.documentElement.classList.contains('dark') ? 'light' : 'dark')
  apply()
}
