import Root from './drawer.svelte'
import Body from './drawer-body.svelte'
import Close from './drawer-close.svelte'
import Content from './drawer-content.svelte'
import Description from './drawer-description.svelte'
import Footer from './drawer-footer.svelte'
import Handle from './drawer-handle.svelte'
import Header from './drawer-header.svelte'
import Overlay from './drawer-overlay.svelte'
import Portal from './drawer-portal.svelte'
import Title from './drawer-title.svelte'
import Trigger from './drawer-trigger.svelte'

// Any drawer that opens over another makes it recede, so a nested root is a plain one.
export {
  Root,
  Root as NestedRoot,
  Trigger,
  Portal,
  Overlay,
  Content,
  Handle,
  Header,
  Body,
  Footer,
  Title,
  Description,
  Close,
  Root as Drawer,
  Root as DrawerNestedRoot,
  Trigger as DrawerTrigger,
  Portal as DrawerPortal,
  Overlay as DrawerOverlay,
  Content as DrawerContent,
  Handle as DrawerHandle,
  Header as DrawerHeader,
  Body as DrawerBody,
  Footer as DrawerFooter,
  Title as DrawerTitle,
  Description as DrawerDescription,
  Close as DrawerClose,
}
