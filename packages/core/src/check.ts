import { ALLOWED } from './allowed'

/** A test of one option, and the words for what passes it if this build has them. */
export type Rule = readonly [allowed: string | undefined, test: (value: unknown) => boolean]

function describe(value: unknown): string {
  if (typeof value === 'function') return 'a function'
  if (typeof value === 'string') return JSON.stringify(value)
  if (Array.isArray(value)) return value.length > 8 ? `a list of ${value.length}` : `[${value.map(describe)}]`
  if (!isRecord(value)) return String(value)
  // One level deep: the value may refer to itself.
  const fields = Object.entries(value).map(
    ([key, field]) => `${key}: ${isRecord(field) ? '…' : describe(field)}`,
  )
  return `{ ${fields.join(', ')} }`
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]'

export function refuse(name: string, value: unknown, allowed: string | undefined): never {
  const complaint = allowed ? `must be ${allowed}, but it is` : 'cannot be'
  throw new TypeError(`Drawer: ${name} ${complaint} ${describe(value)}.`)
}

/** Throws for the first of `values` that breaks its rule. `undefined` always passes. */
export function check(values: object, rules: Record<string, Rule>, prefix = '') {
  for (const [name, value] of Object.entries(values)) {
    const rule = Object.hasOwn(rules, name) && rules[name]
    if (rule && value !== undefined && !rule[1](value)) refuse(prefix + name, value, rule[0])
  }
}

export const BOOLEAN: Rule = [ALLOWED.boolean, (value) => typeof value === 'boolean']
export const FUNCTION: Rule = [ALLOWED.function, (value) => typeof value === 'function']

export const between = (min: number, max: number): Rule => [
  ALLOWED.between?.(min, max),
  (value) => typeof value === 'number' && value >= min && value <= max,
]

/** The same rule for each of the space-separated `names`. */
export const each = (names: string, rule: Rule) =>
  Object.fromEntries(names.split(' ').map((name) => [name, rule]))
