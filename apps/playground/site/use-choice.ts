import { useState } from 'react'

/** A choice that is kept in the address, so that a reload or a link shows the same example. */
export function useChoice<Choice extends { name: string }>(
  key: string,
  choices: readonly [Choice, ...Choice[]],
) {
  const [choice, setChoice] = useState(() => {
    const name = new URLSearchParams(location.search).get(key)
    return choices.find((choice) => choice.name === name) ?? choices[0]
  })

  function choose(next: Choice) {
    const address = new URL(location.href)
    address.searchParams.set(key, next.name)
    history.replaceState(null, '', address)
    setChoice(next)
  }

  return [choice, choose] as const
}
