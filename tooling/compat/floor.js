import data from '@mdn/browser-compat-data' with { type: 'json' }

export { data }

/** The oldest browsers that the README promises. */
export const FLOOR = {
  chrome: 111,
  chrome_android: 111,
  edge: 111,
  firefox: 121,
  safari: 16.4,
  safari_ios: 16.4,
}

/** A version is a number, a range such as "≤79", "preview", or false for never. */
const reached = (version, floor) => parseFloat(String(version).replace('≤', '')) <= floor

/** The browsers of the floor that lack a feature of browser-compat-data. `prefixes` are those that it is also written with. */
export function lacking(feature, prefixes = []) {
  const works = (floor) => (support) =>
    reached(support.version_added, floor) &&
    !reached(support.version_removed, floor) &&
    !support.flags &&
    !support.alternative_name &&
    (!support.prefix || prefixes.includes(support.prefix))
  const { support } = feature?.__compat ?? {}
  if (!support) return []
  return Object.keys(FLOOR).filter((name) => ![support[name] ?? []].flat().some(works(FLOOR[name])))
}
