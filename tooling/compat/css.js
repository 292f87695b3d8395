import { parse, property as readProperty, walk } from 'css-tree'
import { data, lacking } from './floor.js'

const { properties, selectors, types, 'at-rules': atRules } = data.css

/** Functions are filed under the type that they give, as `color.color-mix`. */
const functions = new Map(
  Object.entries(types).flatMap(([name, type]) => [...Object.entries(type), [name, type]]),
)

/** The prefixes with which a block also declares a property. */
const prefixesOf = (name, block) =>
  (block?.children.toArray() ?? [])
    .filter(({ type }) => type === 'Declaration')
    .map(({ property }) => readProperty(property))
    .filter(({ basename }) => basename === name)
    .map(({ vendor }) => vendor)

/** What a node uses: its name in a report, its entry in the data, and its prefixes. */
function featureOf(node, { declaration, block }) {
  switch (node.type) {
    case 'Atrule':
      return [`@${node.name}`, atRules[node.name]]
    case 'Feature':
      return [`@media (${node.name})`, atRules.media[node.name]]
    case 'PseudoClassSelector':
      return [`:${node.name}`, selectors[node.name]]
    case 'PseudoElementSelector':
      return [`::${node.name}`, selectors[node.name]]
    case 'NestingSelector':
      return ['&', selectors.nesting]
    case 'Declaration':
      return [node.property, properties[node.property], prefixesOf(node.property, block)]
    case 'Function':
      return [`${node.name}()`, functions.get(node.name)]
    case 'Dimension':
      return [`unit ${node.unit}`, types.length[node.unit]]
    case 'Identifier': {
      const { property } = declaration ?? {}
      return [`${property}: ${node.name}`, properties[property]?.[node.name], prefixesOf(property, block)]
    }
  }
}

/** What a stylesheet uses that the floor lacks, as a map from each name to those browsers. */
export function newInCss(text) {
  const found = new Map()
  walk(parse(text, { parseCustomProperty: true }), function (node) {
    const [name, feature, prefixes] = featureOf(node, this) ?? []
    const browsers = lacking(feature, prefixes)
    if (browsers.length) found.set(name, browsers)
  })
  return found
}
