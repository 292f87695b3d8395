/** Whether two flat objects of one shape hold the same values. */
export function sameFields<Fields extends object>(a: Fields, b: Fields) {
  for (const name in a) if (a[name] !== b[name]) return false
  return true
}

export const sameItems = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && sameFields(a, b)

/** The same for nested data, at several times the cost. */
export const sameData = <Data>(a: Data, b: Data) => JSON.stringify(a) === JSON.stringify(b)
