import { useState } from 'react'
import { recall, remember } from '../frame/storage'

/**
 * A choice that is kept in the address, so that a reload or a link shows the same example. With a
 * `storageKey` it is also remembered for the next visit.
 */
export function useChoice<Choice extends { name: string }>(
  key: string,
  choices: readonly [Choice, ...Choice[]],
  storageKey?: string,
) {
  const [choice, setChoice] = useState(() => {
    const name = new URLSearchParams(location.search).get(key) ?? (storageKey && recall(storageKey))
    return choices.find((choice) => choice.name === name) ?? choices[0]
  })

  function choose(next: Choice) {
    const address = new URL(location.href)
    address.searchParams.set(key, next.name)
    history.replaceState(null, '', address)
    if (storageKey) remember(storageKey, next.name)
    setChoice(next)
  }

  return [choice, choose] as const
}
