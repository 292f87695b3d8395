import type { Part, PartOptions } from '../contract'
import type { PartHost } from './part-host'

/** A part's attributes for its first render, in the form that frameworks spread. `tag` is given where it is known. */
export function firstAttributes(host: PartHost, part: Part, options?: PartOptions, tag: unknown = 'button') {
  const { hidden, type, ...attributes } = host.attributes(part, options)
  const isOtherTag = typeof tag === 'string' && tag !== 'button'
  return {
    ...attributes,
    ...(hidden === '' && { hidden: true }),
    ...(type && !isOtherTag && { type }),
  } as Record<string, string | boolean>
}
