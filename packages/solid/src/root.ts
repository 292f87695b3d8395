import type { DrawerOptions } from '@drawer/dom'
import { splitProps, type JSX } from 'solid-js'
import { ownDriver } from './own-driver'
import { provide } from './render'

export interface DrawerRootProps extends DrawerOptions {
  children?: JSX.Element
}

/** Holds a drawer's state and options. It renders no element. */
export function DrawerRoot(props: DrawerRootProps): JSX.Element {
  const [, options] = splitProps(props, ['children'])
  return provide(
    ownDriver(() => options),
    () => props.children,
  )
}
