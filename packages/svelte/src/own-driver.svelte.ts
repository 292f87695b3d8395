import type { DrawerOptions } from '@drawer/dom'
import { createDriver, plainOptions, type Driver } from '@drawer/dom/internal'
import { onMount, untrack } from 'svelte'
import { findShared, share } from './context.svelte.js'

/** A drawer that lives as long as the component and follows `options`. */
export function ownDriver(options: () => DrawerOptions, id: string, parent?: Driver) {
  const read = () => plainOptions(options())
  const driver = createDriver(untrack(read), { id, parent: parent ?? findShared()?.driver })
  $effect(() => {
    const next = read()
    untrack(() => driver.replaceOptions(next))
  })
  onMount(driver.connect)
  return share(driver)
}
