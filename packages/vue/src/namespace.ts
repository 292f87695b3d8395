export {
  DrawerBody as Body,
  DrawerClose as Close,
  DrawerContent as Content,
  DrawerDescription as Description,
  DrawerFooter as Footer,
  DrawerHandle as Handle,
  DrawerHeader as Header,
  DrawerOverlay as Overlay,
  DrawerSwipeArea as SwipeArea,
  DrawerTitle as Title,
  DrawerTrigger as Trigger,
} from './parts'
export { DrawerPortal as Portal } from './portal'
export { DrawerHost as Host } from './push'
export { DrawerRoot as Root } from './root'
export { DrawerFollower as Follower } from './follower'
export { DrawerBack as Back, DrawerNext as Next, DrawerView as View, DrawerViews as Views } from './views'
