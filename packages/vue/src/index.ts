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
export * from './composables'
export * as Drawer from './namespace'
export * from './parts'
export * from './portal'
export * from './push'
export { DrawerRoot, type DrawerRootEmits, type DrawerRootProps } from './root'
export type { DrawerRefs } from './context'
export type { DrawerPartBindings } from './part-props'
export { useDrawer, type UseDrawer, type UseDrawerOptions } from './use-drawer'
