import type { FollowerOptions } from '@drawer/dom'
import { followerPart } from '@drawer/dom/internal'
import type { ValidComponent } from 'solid-js'
import { definePart, type PartProps } from './part'

export type DrawerFollowerProps<As extends ValidComponent = 'div'> = PartProps<As, FollowerOptions>

/** An element, in the drawer or on the page, that moves in step with the drawer. */
export const DrawerFollower = /* @__PURE__ */ definePart<'div', FollowerOptions>(
  'Follower',
  followerPart,
  'div',
  ['styles'],
)
