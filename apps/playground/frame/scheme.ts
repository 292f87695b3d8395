const KEY = 'drawer-playground-scheme'
const systemDark = matchMedia('(prefers-color-scheme: dark)')

function apply() {
  const dark = (localStorage.getItem(KEY) ?? (systemDark.matches ? 'dark' : 'light')) === 'dark'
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
  localStorage.setItem(KEY, document.documentElement.classList.contains('dark') ? 'light' : 'dark')
  apply()
}
