// The parts that adapters render, and the only list of features. Hooks are called in this order.
import type { Feature, Part, PartName, ViewPartName } from './contract'
import { background } from './features/background'
import { footerPart, headerPart } from './features/bars'
import { bodyPart } from './features/body'
import { closePart, triggerPart } from './features/buttons'
import { centre } from './features/centre'
import { container } from './features/container'
import {
  aboveOverlay,
  contentWith,
  descriptionPart,
  overlayPart,
  takeOver,
  titlePart,
} from './features/dialog'
import { backButton, dismissal } from './features/dismissal'
import { fill, toolbarTint } from './features/fill'
import { gestures, iosBody, overlayGestures, regions, swipeAreaPart } from './features/gestures'
import { handlePart } from './features/handle'
import { historySteps, watchHistory } from './features/history'
import { keyboard } from './features/keyboard'
import { layers, topLayer } from './features/layers'
import { lock } from './features/lock'
import { modality } from './features/modality'
import { progress } from './features/progress'
import { recede } from './features/recede'
import { reserve } from './features/reserve'
import { safeArea } from './features/safe-area'
import { scheme } from './features/scheme'
import { backPart, nextPart, viewPart, viewsPart } from './features/views'

/** What every drawer does, whoever lays it out. */
const always = (): Feature[] => [
  layers,
  gestures,
  overlayGestures,
  regions,
  iosBody,
  dismissal,
  backButton,
  historySteps,
  lock,
  keyboard,
  fill,
]

const placed = (): Feature[] => [
  takeOver,
  container,
  topLayer,
  scheme,
  // Before the keyboard, which covers the one's border, and scrolls to a field once the list has the other's padding.
  safeArea,
  reserve,
  ...always(),
  background('[data-drawer-background]'),
  aboveOverlay,
  toolbarTint,
  centre,
  recede,
  progress,
  // Last, so that focus moves into a drawer that is in place, and comes out before anything is undone.
  modality,
]

/** What a drawer does on being mounted, open or not. */
export const whenMounted = watchHistory

export const contentPart = /* @__PURE__ */ contentWith(/* @__PURE__ */ placed())

/** A Content whose place and layout are the user's alone, with further features of the caller's. */
export const bareContentPart = (...features: Feature[]) =>
  contentWith([...always(), ...features, modality], { 'data-drawer-bare': true })

/** For markup that is searched, and so may hold any of them. */
export const partsByName: Record<PartName, Part> = {
  trigger: triggerPart,
  overlay: overlayPart,
  content: contentPart,
  handle: handlePart,
  header: headerPart,
  body: bodyPart,
  footer: footerPart,
  title: titlePart,
  description: descriptionPart,
  close: closePart,
  'swipe-area': swipeAreaPart,
}

export const viewPartsByName: Record<ViewPartName, Part> = {
  views: viewsPart,
  view: viewPart,
  next: nextPart,
  back: backPart,
}

export { followerPart, followWith } from './features/follower'
export { checkViewsOptions, navigatorOf, type Navigator } from './features/views'
export {
  backPart,
  nextPart,
  viewPart,
  viewsPart,
  background,
  bodyPart,
  closePart,
  descriptionPart,
  footerPart,
  handlePart,
  headerPart,
  overlayPart,
  swipeAreaPart,
  titlePart,
  triggerPart,
}
