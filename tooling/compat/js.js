import { transformSync } from 'esbuild'
import ts from 'typescript'
import { data, FLOOR, lacking } from './floor.js'

const owners = { ...data.api, ...data.javascript.builtins }

/** Every member of the platform by its name. Built code has no types, so a name is new if it is new on all its owners. */
const members = new Map()
for (const [owner, features] of Object.entries(owners)) {
  for (const [key, feature] of Object.entries(features)) {
    // A member of an interface that the floor lacks is reached through something that is reported itself.
    if (key === '__compat' || key === owner || lacking(features).length) continue
    const name = key.replace(/_static$/, '')
    members.set(name, [...(members.get(name) ?? []), feature])
  }
}

const isInterface = (name) => /^[A-Z]/.test(name) && Object.hasOwn(owners, name)

function lackingMember(name) {
  const lists = (members.get(name) ?? []).map((feature) => lacking(feature))
  return lists.every((browsers) => browsers.length) ? (lists[0] ?? []) : []
}

/** The names that a module reads from objects, the globals that it names, the names that it defines, and its strings. */
function readNames(text) {
  const names = { read: new Set(), globals: new Set(), statics: [], defined: new Set(), strings: new Set() }
  function visit(node) {
    const { parent } = node
    if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) names.strings.add(node.text)
    if (ts.isIdentifier(node)) {
      const isKey = ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)
      if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
        names.read.add(node.text)
        if (isInterface(parent.expression.text ?? '')) names.statics.push([parent.expression.text, node.text])
      } else if (isKey && (parent.propertyName ?? parent.name) === node) names.read.add(node.text)
      else if (parent.name === node) names.defined.add(node.text)
      else names.globals.add(node.text)
    }
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile('module.js', text, ts.ScriptTarget.Latest, true))
  return names
}

/** A string may be an inline style's name, or a selector for `matches`. A declaration has a word before its colon. */
const cssInString = (text) => [
  ...(text.includes('-') ? [[text, lacking(data.css.properties[text])]] : []),
  ...[...text.matchAll(/(?<![\w-]):([a-z-]+)/g)].map(([name, key]) => [
    name,
    lacking(data.css.selectors[key]),
  ]),
]

/** What these modules use that the floor lacks, as a map from each name to those browsers. */
export function newInJs(texts) {
  const modules = texts.map(readNames)
  const union = (key) => new Set(modules.flatMap((names) => [...names[key]]))
  const defined = union('defined')
  const isForeign = (name) => !defined.has(name)
  // A plain word that the code defines is its own. `showPopover` is the platform's, even where the code overrides it.
  const mayBeNative = (name) => isForeign(name) || /[A-Z]/.test(name)
  const found = [
    ...[...union('read')].filter(mayBeNative).map((name) => [`.${name}`, lackingMember(name)]),
    ...[...union('read'), ...union('globals')]
      .filter(isForeign)
      .map((name) => [name, isInterface(name) ? lacking(owners[name]) : []]),
    ...[...union('globals')].filter(isForeign).map((name) => [name, lacking(data.api.Window[name])]),
    ...[...union('statics')].map(([owner, name]) => [
      `${owner}.${name}`,
      lacking(owners[owner][`${name}_static`] ?? owners[owner][name]),
    ]),
    ...[...union('strings')].flatMap(cssInString),
    ['syntax', texts.some(hasNewSyntax) ? ['one of the floor'] : []],
  ]
  return new Map(found.filter(([, browsers]) => browsers.length))
}

const TARGET = ['chrome', 'edge', 'firefox', 'safari'].map((name) => name + FLOOR[name])

/** esbuild rewrites what its target lacks, and so nothing if all is old enough. */
const hasNewSyntax = (text) => transformSync(text, { target: TARGET }).code !== transformSync(text).code
