import type { Driver } from '../engine/driver'
import type { Part, PartOptions } from '../contract'

/** A part's attributes for its first render, in the form that frameworks spread. `tag` is given where it is known. */
export function firstAttributes(driver: Driver, part: Part, options?: PartOptions, tag: unknown = 'button') {
  const { hidden, type, ...attributes } = driver.attributes(part, options)
  const isOtherTag = typeof tag === 'string' && tag !== 'button'
  return {
    ...attributes,
    ...(hidden === '' && { hidden: true }),
    ...(type && !isOtherTag && { type }),
  } as Record<string, string | boolean>
}
