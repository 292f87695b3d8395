// A browser that blocks storage throws on any use of it. A choice then lasts until the page is left.
const fallback = new Map<string, string>()

export function recall(key: string) {
  try {
    return localStorage.getItem(key)
  } catch {
    return fallback.get(key)
  }
}

export function remember(key: string, value: string) {
  try {
    localStorage.setItem(key, value)
  } catch {
    fallback.set(key, value)
  }
}
