import type { BodyOptions, CloseOptions, ContentOptions, TriggerOptions } from '@drawer/dom'
import {
  bodyPart,
  closePart,
  contentPart,
  descriptionPart,
  footerPart,
  handlePart,
  headerPart,
  overlayPart,
  swipeAreaPart,
  titlePart,
  triggerPart,
} from '@drawer/dom/internal'
import type { DefineSetupFnComponent } from 'vue'
import { definePart, type PartProps } from './part'
import { FLAG, VALUE } from './prop-kinds'

interface Presence {
  /** Whether to stay in the DOM, hidden, while the drawer is closed. @default false */
  keepMounted?: boolean | undefined
}

export type DrawerTriggerProps<Value = unknown> = PartProps & TriggerOptions<Value>
export type DrawerOverlayProps = PartProps & Presence
export type DrawerContentProps = PartProps &
  Presence &
  ContentOptions & {
    /** The Content Security Policy's nonce, for the `<style>` that a server sends with an open drawer. */
    nonce?: string | undefined
  }
export type DrawerHandleProps = PartProps
export type DrawerHeaderProps = PartProps
export type DrawerBodyProps = PartProps & BodyOptions
export type DrawerFooterProps = PartProps
export type DrawerTitleProps = PartProps
export type DrawerDescriptionProps = PartProps
export type DrawerCloseProps = PartProps & CloseOptions
export type DrawerSwipeAreaProps = PartProps

type Trigger = new <Value>(
  props: DrawerTriggerProps<Value>,
) => InstanceType<DefineSetupFnComponent<DrawerTriggerProps<Value>>>

/** The button that opens the drawer. */
export const DrawerTrigger = /* @__PURE__ */ definePart<DrawerTriggerProps>(
  'Trigger',
  triggerPart,
  'button',
  { value: VALUE, for: VALUE },
) as unknown as Trigger
/** The grip: a button that steps through the snap points. */
export const DrawerHandle = /* @__PURE__ */ definePart('Handle', handlePart, 'button')
/** What stays above Body. */
export const DrawerHeader = /* @__PURE__ */ definePart('Header', headerPart, 'div')
/** What stays below Body, on the screen's edge at every snap point. */
export const DrawerFooter = /* @__PURE__ */ definePart('Footer', footerPart, 'div')
/** Names the dialog. */
export const DrawerTitle = /* @__PURE__ */ definePart('Title', titlePart, 'h2')
/** Describes the dialog. */
export const DrawerDescription = /* @__PURE__ */ definePart('Description', descriptionPart, 'p')
/** A strip along the screen's edge from which a swipe pulls the drawer out. */
export const DrawerSwipeArea = /* @__PURE__ */ definePart('SwipeArea', swipeAreaPart, 'div')

/** Dims the page. A press on it closes the drawer. */
export const DrawerOverlay = /* @__PURE__ */ definePart<DrawerOverlayProps>('Overlay', overlayPart, 'div', {
  keepMounted: FLAG,
})

/** The drawer itself. It stays in the DOM until its exit has ended. */
export const DrawerContent = /* @__PURE__ */ definePart<DrawerContentProps>('Content', contentPart, 'div', {
  keepMounted: FLAG,
  variant: VALUE,
  nonce: VALUE,
})

/** The part that scrolls. */
export const DrawerBody = /* @__PURE__ */ definePart<DrawerBodyProps>('Body', bodyPart, 'div', {
  scrollable: FLAG,
})

/** A button that closes the drawer, even one that is not dismissible. */
export const DrawerClose = /* @__PURE__ */ definePart<DrawerCloseProps>('Close', closePart, 'button', {
  result: VALUE,
})
