type Props = Record<string, unknown>
type Handler = (...args: unknown[]) => void

/** The props of two owners of one element. `inner` wins, but handlers, classes and styles add up. */
export function mergeProps(outer: Props, inner: Props): Props {
  const merged = { ...outer }
  for (const [name, value] of Object.entries(inner)) {
    const other = outer[name]
    if (value === undefined) continue
    if (!other || !value) merged[name] = value ?? other
    else if (name === 'className') merged[name] = `${other} ${value}`
    else if (name === 'style') merged[name] = { ...other, ...value }
    else if (/^on[A-Z]/.test(name)) {
      merged[name] = (...args: unknown[]) =>
        [value, other].forEach((handler) => (handler as Handler)(...args))
    } else merged[name] = value
  }
  return merged
}
