import type { DrawerOptions } from '@drawer/dom'
import { createDriver } from '@drawer/dom/internal'
import { useContext, useId, useState, type ReactNode } from 'react'
import { DriverContext, useCommitEffect } from './context'

export interface DrawerRootProps extends DrawerOptions {
  children?: ReactNode
}

/** Holds a drawer's state and options. It renders no element. */
export function DrawerRoot({ children, ...options }: DrawerRootProps) {
  const parent = useContext(DriverContext)
  const id = `drawer-${useId()}`
  const [driver] = useState(() => createDriver(options, { id, parent }))
  useCommitEffect(() => driver.replaceOptions(options))
  useCommitEffect(() => driver.connect(), [driver])
  return <DriverContext.Provider value={driver}>{children}</DriverContext.Provider>
}
