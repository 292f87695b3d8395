import type { DrawerOptions } from '@drawer/dom'
import { createDriver, plainOptions, type Driver } from '@drawer/dom/internal'
import {
  createEffect,
  createUniqueId,
  on,
  onCleanup,
  onMount,
  untrack,
  useContext,
  type Accessor,
} from 'solid-js'
import { share, SharedContext } from './context'

/** A drawer that lives as long as its owner and follows `options`. */
export function ownDriver(options: Accessor<DrawerOptions>, parent?: Driver) {
  const read = () => plainOptions(options())
  const driver = createDriver(untrack(read), {
    id: `drawer-${createUniqueId()}`,
    parent: parent ?? useContext(SharedContext)?.driver,
  })
  createEffect(on(read, (next) => driver.replaceOptions(next)))
  onMount(() => onCleanup(driver.connect()))
  return share(driver)
}
