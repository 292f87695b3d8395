export { interpolate } from '@drawer/core'
export type {
  Direction,
  Easing,
  Edge,
  Frame,
  OpenChangeReason,
  Phase,
  SnapChangeDetails,
  SnapChangeReason,
  SnapPoint,
  SpringOptions,
  TweenOptions,
} from '@drawer/core'
export { drawers } from './engine/stack'
export type { OpenDrawer } from './contract/stack'
export type * from './contract/types'
export type * from './contract/views'
export type { HostOptions, PushedDrawer, PushedProps, PushOptions } from './push/types'
export { attachDrawer, type AttachedDrawer, type AttachOptions } from './plain/attach-drawer'
export { pushDrawer } from './plain/push-drawer'
