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
export { drawers, type OpenDrawer } from './driver/stack'
export type * from './types'
export type { PushedDrawer, PushedProps, PushOptions } from './push/types'
export { attachDrawer, type AttachedDrawer, type AttachOptions } from './plain/attach-drawer'
export { pushDrawer } from './plain/push-drawer'
