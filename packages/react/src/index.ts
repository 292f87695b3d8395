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
  ViewNavigation,
} from '@drawer/dom'
export * from './hooks'
export * as Drawer from './namespace'
export * from './parts'
export * from './portal'
export * from './push'
export * from './root'
export * from './follower'
export * from './views'
