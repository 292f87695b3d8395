import type { DrawerController, DrawerOptions, SnapPoint } from '@drawer/dom'
import type { PointOptions } from '@drawer/dom/internal'
import { splitProps, type JSX, type Ref } from 'solid-js'
import { ownDriver } from './own-driver'
import { provide } from './render'

export interface DrawerRootProps extends DrawerOptions {
  children?: JSX.Element
  /** Gets the drawer's controller. */
  ref?: Ref<DrawerController> | undefined
}

/** Holds a drawer's state and options. It renders no element. */
export function DrawerRoot<Taken = SnapPoint>(
  props: PointOptions<Taken> & Pick<DrawerRootProps, 'children' | 'ref'>,
): JSX.Element {
  const [, options] = splitProps(props, ['children', 'ref'])
  const shared = ownDriver(() => options as DrawerOptions)
  // Solid's compiler turns a variable into a function that sets it.
  if (typeof props.ref === 'function') props.ref(shared.driver)
  return provide(shared, () => props.children)
}
