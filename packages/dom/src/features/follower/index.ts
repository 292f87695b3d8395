// Any element, in the drawer or on the page, that moves with it as one more track.
import type { Frame } from '@drawer/core'
import { refuse, sameItems } from '@drawer/core/internal'
import type { Feature, FollowerStyles, Part, PartOptions, Stage, Track } from '../../contract'
import { borrowStyles, type Styles } from '../../platform/borrow'
import { safely } from '../../platform/events'
import { follow } from '../../platform/undo'
import { findBends } from './bends'

function checkStyles(styles: unknown) {
  if (typeof styles !== 'function') refuse("a Follower's styles", styles, 'a function of the frame')
}

/** Inline styles take a property's CSS name and keyframes its script name, and each ignores the other's. */
function read(styles: FollowerStyles, frame: Frame): Styles {
  checkStyles(styles)
  const spelled = Object.entries(styles(frame) ?? {}).flatMap(([name, value]) =>
    value === undefined
      ? []
      : [name, name.replace(/(?<!^--.*)[A-Z]/g, '-$&').toLowerCase()].map((spelling) => [
          spelling,
          String(value),
        ]),
  )
  return Object.fromEntries(spelled)
}

function trackOf({ core, size }: Stage, element: HTMLElement, styles: FollowerStyles): Track | undefined {
  const at = (frame: Frame) => read(styles, frame)
  // One that throws is reported once, here, and is left where it is.
  const bends = safely(findBends, at, core.frameAt, size)
  return bends && { element, bends, at: (frame) => safely(at, frame) ?? {} }
}

const followers: Feature = {
  start(stage) {
    let known: unknown[] = []
    return {
      update() {
        const latest = stage.attached('follower').flatMap(({ element, options }) => [element, options.styles])
        if (!sameItems(latest, known)) stage.redraw()
        known = latest
      },
      tracks: () =>
        stage
          .attached('follower')
          .flatMap(({ element, options }) => trackOf(stage, element, options.styles!) ?? []),
    }
  },
}

export const followerPart: Part = {
  name: 'follower',
  features: [followers],
  // While the drawer is closed there are no tracks, and the element rests as it would with none of it showing.
  watch(drawer, element) {
    const rest = follow((styles: FollowerStyles) =>
      borrowStyles(element, safely(read, styles, drawer.core.frameAt(0)) ?? {}),
    )
    return { update: ({ styles }) => rest(!drawer.stage && styles), stop: () => rest() }
  },
}

/** Makes an element follow a drawer, with no component. Returns the undo. */
export const followWith =
  (host: { attach(part: Part, element: HTMLElement, options: PartOptions): { detach(): void } }) =>
  (element: HTMLElement, styles: FollowerStyles) => {
    if (!element?.style) refuse('what follows a drawer', element, 'an element')
    checkStyles(styles)
    return host.attach(followerPart, element, { styles }).detach
  }
