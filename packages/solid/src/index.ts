export { drawers, interpolate } from '@drawer/dom'
export type {
  Direction,
  DrawerController,
  DrawerOptions,
  DrawerState,
  Frame,
  HostOptions,
  OpenChangeDetails,
  OpenChangeReason,
  OpenDrawer,
  Phase,
  PushedDrawer,
  PushedProps,
  PushOptions,
  ScrollEdge,
  SnapChangeDetails,
  SnapPoint,
  Variant,
} from '@drawer/dom'
export type { DrawerSignals } from './context'
export * from './create-drawer'
export * from './hooks'
export * as Drawer from './namespace'
export * from './parts'
export * from './portal'
export * from './push'
export * from './root'
