import type { Token } from 'virtual:sources'
import type { Flavour } from '../catalogue'
import type { Tuning } from './options'

type Entry = [name: string, value: unknown]

const kebab = (name: string) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
const property = ([name, value]: Entry) => `${name}: ${literal(value)}`

function literal(value: unknown): string {
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (value && typeof value === 'object') return `{ ${Object.entries(value).map(property).join(', ')} }`
  return String(value)
}

const quoted = (text: string) => `"${text.replaceAll('"', '&quot;')}"`

function jsxAttribute([name, value]: Entry) {
  if (value === true) return name
  return typeof value === 'string' ? `${name}=${quoted(value)}` : `${name}={${literal(value)}}`
}

function vueAttribute([name, value]: Entry) {
  if (value === true) return kebab(name)
  return `${typeof value === 'string' ? '' : ':'}${kebab(name)}=${quoted(typeof value === 'string' ? value : literal(value))}`
}

function components(entries: Entry[], variant: Entry[], attribute: (entry: Entry) => string) {
  const props = entries.map(attribute)
  return [
    ...(props.length > 1
      ? ['<Drawer.Root', ...props.map((prop) => `  ${prop}`), '>']
      : [`<${['Drawer.Root', ...props].join(' ')}>`]),
    '  <Drawer.Trigger>Open</Drawer.Trigger>',
    '  <Drawer.Portal>',
    '    <Drawer.Overlay />',
    `    <${['Drawer.Content', ...variant.map(attribute)].join(' ')}>`,
    '      <Drawer.Handle />',
    '      <Drawer.Title>Tuned</Drawer.Title>',
    '    </Drawer.Content>',
    '  </Drawer.Portal>',
    '</Drawer.Root>',
  ]
}

function call(start: string, entries: Entry[]) {
  return entries.length
    ? [`${start}{`, ...entries.map((entry) => `  ${property(entry)},`), '})']
    : [`${start}{})`]
}

function write({ options, variant }: Tuning, flavour: Flavour['name']) {
  const entries = Object.entries(options).filter(([, value]) => value !== undefined)
  const look: Entry[] = variant ? [['variant', variant]] : []
  switch (flavour) {
    case 'vue':
      return components(entries, look, vueAttribute)
    case 'dom':
      return call(`attachDrawer(document.getElementById('sheet'), `, [...entries, ...look])
    case 'element':
      return call(`Object.assign(document.querySelector('drawer-sheet'), `, [...entries, ...look])
    default:
      return components(entries, look, jsxAttribute)
  }
}

/** A snippet has so few kinds of token that one pattern does, and the page needs no highlighter. */
const TOKENS =
  /(?<string>'[^']*'|"[^"]*")|(?<constant>Drawer\.\w+|-?\d[\d.]*|\btrue\b|\bfalse\b)|(?<function>[\w-]+(?=[=(]))|\w+|./g

function highlight(line: string): Token[] {
  return [...line.matchAll(TOKENS)].map(({ 0: text, groups = {} }) => {
    const kind = Object.keys(groups).find((name) => groups[name])
    return [text, kind && `var(--code-token-${kind})`]
  })
}

/** The code that gives these settings in a framework. */
export const snippet = (tuning: Tuning, flavour: Flavour['name']) => write(tuning, flavour).map(highlight)
