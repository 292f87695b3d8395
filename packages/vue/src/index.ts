export { drawers, interpolate } from '@drawer/dom'
export type {
  Direction,
  DismissAttemptDetails,
  DrawerController,
  DrawerId,
  DrawerOptions,
  DrawerState,
  FollowerStyles,
  Frame,
  HostOptions,
  OpenChangeDetails,
  OpenChangeReason,
  OpenDrawer,
  PathChangeDetails,
  PathChangeReason,
  Phase,
  PushedDrawer,
  PushedProps,
  PushOptions,
  ScrollEdge,
  SnapChangeDetails,
  SnapPoint,
  Variant,
  ViewControls,
} from '@drawer/dom'
export * from './composables'
export * as Drawer from './namespace'
export * from './parts'
export * from './portal'
export * from './push'
export { DrawerRoot, type DrawerRootEmits, type DrawerRootProps } from './root'
export type { DrawerRefs } from './context'
export type { DrawerPartBindings } from './part-props'
export { useDrawer, type UseDrawer, type UseDrawerOptions } from './use-drawer'
export * from './follower'
export * from './views'
