// vaul 1.1.2's API, translated onto ours.
import { DrawerClose, DrawerDescription, DrawerTitle, DrawerTrigger } from '../parts'
import { Content } from './content'
import { Handle } from './handle'
import { Overlay } from './overlay'
import { Portal } from './portal'
import { NestedRoot, Root } from './root'

export { Content, Handle, NestedRoot, Overlay, Portal, Root }
export type { ContentProps, DialogProps, HandleProps, WithFadeFromProps, WithoutFadeFromProps } from './types'

/** The parts of a drawer, as vaul names them. */
export const Drawer = {
  Root,
  NestedRoot,
  Portal,
  Overlay,
  Content,
  Handle,
  Trigger: DrawerTrigger,
  Close: DrawerClose,
  Title: DrawerTitle,
  Description: DrawerDescription,
}
