import type { FollowerOptions } from '@drawer/dom'
import { followerPart } from '@drawer/dom/internal'
import { definePart, type PartProps } from './part'
import { VALUE } from './prop-kinds'

export type DrawerFollowerProps = PartProps & FollowerOptions

/** An element, in the drawer or on the page, that moves in step with the drawer. */
export const DrawerFollower = /* @__PURE__ */ definePart<DrawerFollowerProps>(
  'Follower',
  followerPart,
  'div',
  { styles: VALUE },
)
