const mapValues = (value, map) => {
  if (Array.isArray(value)) return value.map(map)
  if (!value || typeof value !== 'object') return value
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, map(inner)]))
}

/** Functions travel to the page as their source, so they can close over nothing. */
export const encode = (value) =>
  typeof value === 'function' ? { $function: String(value) } : mapValues(value, encode)

export const decode = (value) =>
  value?.$function ? new Function(`return ${value.$function}`)() : mapValues(value, decode)
