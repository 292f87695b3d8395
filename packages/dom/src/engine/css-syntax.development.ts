// Asks the browser whether it understands a piece of CSS. A test DOM cannot tell, and gets the benefit of the doubt.

const VARIABLE = /\b(var|env)\(([^()]|\([^()]*\))*\)/i
/** A pair of brackets, with up to two more levels inside. */
const CONDITION = /\(([^()]|\(([^()]|\([^()]*\))*\))*\)/g
/** Each is tried two ways, so more would take long. */
const MAX_VARIABLES = 6

export function isLength(text: string, depth = 0): boolean {
  if (depth > MAX_VARIABLES) return true
  // Any text with a variable in it parses, so a length and a number stand in for each.
  if (VARIABLE.test(text))
    return ['1px', '1'].some((value) => isLength(text.replace(VARIABLE, value), depth + 1))
  return globalThis.CSS?.supports?.('top', text) ?? true
}

/** Whether the least that it asks of a width or a height is more than the most. */
function contradicts(query: string) {
  if (/\b(not|or)\b/.test(query)) return false
  return [...query.matchAll(/\(min-(\w+): ([\d.]+)(\w+)\)/g)].some(([, feature, least, unit]) => {
    const most = new RegExp(`\\(max-${feature}: ([\\d.]+)${unit}\\)`).exec(query)?.[1]
    return Number(most) < Number(least)
  })
}

export function neverMatches(query: string, view: Window) {
  if (view.matchMedia?.('not a query').media !== 'not all') return false
  const { media, matches } = view.matchMedia(query)
  // A condition that the browser does not know is false, and so is its opposite.
  const isUnknown = (condition: string) => !view.matchMedia(`${condition}, not all and ${condition}`).matches
  const isDead = (one: string) =>
    one === 'not all' ||
    !/^(\(|not |(only )?(all|screen|print)\b)/.test(one) ||
    (!/\bor\b/.test(one) && !!one.match(CONDITION)?.some(isUnknown)) ||
    contradicts(one)
  return !matches && media.split(/,\s*(?![^()]*\))/).every(isDead)
}
