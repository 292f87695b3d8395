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
export type { DrawerRunes } from './context.svelte.js'
export * from './create-drawer.svelte.js'
export * from './helpers.js'
export * as Drawer from './namespace.js'
export { portal, portalTo } from './portal.js'
export { pushDrawer } from './push.js'
export type * from './types.js'
export { useDrawerViews } from './views.svelte.js'
export { default as DrawerBody } from './parts/Body.svelte'
export { default as DrawerClose } from './parts/Close.svelte'
export { default as DrawerContent } from './parts/Content.svelte'
export { default as DrawerDescription } from './parts/Description.svelte'
export { default as DrawerFooter } from './parts/Footer.svelte'
export { default as DrawerHandle } from './parts/Handle.svelte'
export { default as DrawerHeader } from './parts/Header.svelte'
export { default as DrawerHost } from './parts/Host.svelte'
export { default as DrawerOverlay } from './parts/Overlay.svelte'
export { default as DrawerPortal } from './parts/Portal.svelte'
export { default as DrawerRoot } from './parts/Root.svelte'
export { default as DrawerSwipeArea } from './parts/SwipeArea.svelte'
export { default as DrawerTitle } from './parts/Title.svelte'
export { default as DrawerTrigger } from './parts/Trigger.svelte'
export { default as DrawerBack } from './parts/Back.svelte'
export { default as DrawerFollower } from './parts/Follower.svelte'
export { default as DrawerNext } from './parts/Next.svelte'
export { default as DrawerView } from './parts/View.svelte'
export { default as DrawerViews } from './parts/Views.svelte'
