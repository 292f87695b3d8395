import type { DrawerController, DrawerOptions, SnapPoint } from '@drawer/dom'
import { createDriver, type PointOptions } from '@drawer/dom/internal'
import { forwardRef, useContext, useId, useImperativeHandle, useState } from 'react'
import type { ReactElement, ReactNode, Ref } from 'react'
import { DriverContext, useCommitEffect } from './context'

export interface DrawerRootProps extends DrawerOptions {
  children?: ReactNode
}

type Root = <Taken = SnapPoint>(
  props: PointOptions<Taken> & { children?: ReactNode; ref?: Ref<DrawerController> | undefined },
) => ReactElement

/** Holds a drawer's state and options. It renders no element, and its `ref` is the drawer's controller. */
export const DrawerRoot = /* @__PURE__ */ forwardRef<DrawerController, DrawerRootProps>(function DrawerRoot(
  { children, ...options },
  ref,
) {
  const parent = useContext(DriverContext)
  const id = `drawer-${useId()}`
  const [driver] = useState(() => createDriver(options, { id, parent }))
  useCommitEffect(() => driver.replaceOptions(options))
  useCommitEffect(() => driver.connect(), [driver])
  useImperativeHandle(ref, () => driver, [driver])
  return <DriverContext.Provider value={driver}>{children}</DriverContext.Provider>
}) as Root
