// Writes the Custom Elements Manifest of <drawer-sheet>, after its build. The usual analyzer reads only a class's syntax,
// where most of this one's properties come from a table, so this asks the types and the built code.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { DrawerSheetElement } from '../packages/element/dist/index.js'
import { ATTRIBUTES } from '../packages/element/dist/options.js'
import { template } from '../packages/element/dist/template.js'
import { root } from './workspace.js'

const folder = join(root, 'packages/element')

const SLOTS = {
  '': 'What goes in Body, which scrolls.',
  trigger: 'A button that opens the sheet. It stays in the page.',
  title: 'Names the dialog.',
  description: 'Describes the dialog.',
  header: 'What stays above Body.',
  footer: 'What stays below Body.',
  'close-icon': 'The icon of the Close that `close-button` adds.',
}

/** What the browser calls, and what every element has. */
const PLUMBING = /^#|Callback$|EventListener$/

const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile)
const entry = join(folder, 'src/index.ts')
const program = ts.createProgram([entry], ts.parseJsonConfigFileContent(config, ts.sys, folder).options)
const checker = program.getTypeChecker()

const exported = (name) =>
  checker.getAliasedSymbol(
    checker.tryGetMemberInModuleExports(name, checker.getSymbolAtLocation(program.getSourceFile(entry))),
  )

/** The members of an exported type, less those that it inherits from the DOM. */
const ownMembers = (name) =>
  checker
    .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(exported(name)))
    .filter(({ declarations }) => !program.isSourceFileDefaultLibrary(declarations[0].getSourceFile()))

const descriptionOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker))

/** A type as it is written, but a short list of words is spelled out, for an editor to offer. */
function typeOf(node) {
  const type = checker.getNonNullableType(checker.getTypeFromTypeNode(node))
  const words = type.isUnion() && type.types.every((member) => member.isStringLiteral())
  const text = words ? type.types.map(({ value }) => `'${value}'`).join(' | ') : node.getText()
  return { text: text.replace(/\s+/g, ' ').replace(/\bCore\.| \| undefined$/g, '') }
}

/** `default` holds code, so one that is told in words goes in the description. */
function documented(symbol) {
  const description = descriptionOf(symbol)
  const usual = ts.displayPartsToString(
    symbol.getJsDocTags(checker).find(({ name }) => name === 'default')?.text,
  )
  if (/^(true|false|[\d.]+|'[^']*')$/.test(usual)) return { description, default: usual }
  return { description: usual ? `${description} Default: ${usual}.` : description }
}

const options = new Map(ownMembers('SheetOptions').map((symbol) => [symbol.name, symbol]))
const attributeOf = new Map([...ATTRIBUTES].map(([attribute, name]) => [name, attribute]))

function member(symbol) {
  const { name, declarations, flags } = symbol
  const [{ type, parameters }] = declarations
  if (flags & ts.SymbolFlags.Method)
    return {
      kind: 'method',
      name,
      description: descriptionOf(symbol),
      parameters: parameters.map((given) => ({
        name: given.name.getText(),
        type: typeOf(given.type),
        optional: checker.isOptionalParameter(given),
      })),
      return: { type: typeOf(type) },
    }
  return {
    kind: 'field',
    name,
    ...documented(options.get(name) ?? symbol),
    type: typeOf(type),
    readonly: (flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor || undefined,
    attribute: attributeOf.get(name),
    reflects: name === 'open' || undefined,
  }
}

const members = ownMembers('DrawerSheetElement')
  .filter(({ name }) => !PLUMBING.test(name))
  .map(member)

const attributes = DrawerSheetElement.observedAttributes.flatMap((name) => {
  const field = members.find(({ attribute }) => attribute === name)
  if (!field) return []
  return {
    name,
    fieldName: field.name,
    description: field.description,
    type: field.type,
    default: field.default,
  }
})

const events = ownMembers('SheetEventMap').map((symbol) => ({
  name: symbol.name,
  description: descriptionOf(symbol),
  type: typeOf(symbol.declarations[0].type),
}))

const flatten = (shapes) => shapes.flatMap((shape) => [shape, ...flatten(shape.children)])
const everyFlag = attributes
  .filter(({ type }) => /^boolean\b/.test(type.text))
  .map(({ fieldName }) => [fieldName, true])
const shapes = flatten(template(Object.fromEntries(everyFlag), {}, () => true))

/** Which variables are public is said in one place: the table in the manual. */
const cssProperties = [
  ...readFileSync(join(root, 'docs/styling.md'), 'utf8').matchAll(/^\| (`--drawer-[^|]+)\|.*\|(.+)\|$/gm),
].flatMap(([, names, description]) =>
  names.match(/--[\w-]+/g).map((name) => ({ name, description: description.trim() })),
)

const declaration = {
  kind: 'class',
  name: 'DrawerSheetElement',
  description: descriptionOf(exported('DrawerSheetElement')),
  customElement: true,
  tagName: 'drawer-sheet',
  superclass: { name: 'HTMLElement', package: 'global:' },
  attributes,
  members,
  events,
  slots: shapes
    .filter(({ tag }) => tag === 'slot')
    .map(({ attributes: { name = '' } }) => ({ name, description: SLOTS[name] })),
  cssParts: shapes.flatMap(({ part }) => (part ? { name: part } : [])),
  cssProperties,
}

const reference = { name: declaration.name }
const module = {
  kind: 'javascript-module',
  path: 'dist/index.js',
  declarations: [declaration],
  exports: [
    { kind: 'js', name: declaration.name, declaration: reference },
    { kind: 'custom-element-definition', name: declaration.tagName, declaration: reference },
  ],
}

writeFileSync(
  join(folder, 'dist/custom-elements.json'),
  `${JSON.stringify({ schemaVersion: '2.1.0', modules: [module] }, null, 2)}\n`,
)
