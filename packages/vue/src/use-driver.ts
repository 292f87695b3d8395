import type { DrawerOptions } from '@drawer/dom'
import { createDriver, plainOptions, type Driver } from '@drawer/dom/internal'
import { inject, onMounted, useId, watch } from 'vue'
import { CONTEXT, createContext } from './context'
import { useConnection } from './lifecycle'

/** A drawer that lives as long as the component and follows `options`. */
export function useDriver(options: () => DrawerOptions, parent?: Driver) {
  const read = () => plainOptions(options())
  const driver = createDriver(read(), {
    id: `drawer-${useId()}`,
    parent: parent ?? inject(CONTEXT, null)?.driver,
  })
  watch(read, driver.replaceOptions, { flush: 'post' })
  useConnection(onMounted, driver.connect)
  return createContext(driver)
}
