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
import type { JSX, ValidComponent } from 'solid-js'
import { definePart, type PartProps } from './part'

interface Presence {
  /** Whether to stay in the DOM, hidden, while the drawer is closed. @default false */
  keepMounted?: boolean | undefined
}

export type DrawerTriggerProps<As extends ValidComponent = 'button', Value = string> = PartProps<
  As,
  TriggerOptions<Value>
>
export type DrawerOverlayProps<As extends ValidComponent = 'div'> = PartProps<As, Presence>
export type DrawerContentProps<As extends ValidComponent = 'div'> = PartProps<As, Presence & ContentOptions>
export type DrawerHandleProps<As extends ValidComponent = 'button'> = PartProps<As>
export type DrawerHeaderProps<As extends ValidComponent = 'div'> = PartProps<As>
export type DrawerBodyProps<As extends ValidComponent = 'div'> = PartProps<As, BodyOptions>
export type DrawerFooterProps<As extends ValidComponent = 'div'> = PartProps<As>
export type DrawerTitleProps<As extends ValidComponent = 'h2'> = PartProps<As>
export type DrawerDescriptionProps<As extends ValidComponent = 'p'> = PartProps<As>
export type DrawerCloseProps<As extends ValidComponent = 'button'> = PartProps<As, CloseOptions>
export type DrawerSwipeAreaProps<As extends ValidComponent = 'div'> = PartProps<As>

type Trigger = <As extends ValidComponent = 'button', Value = unknown>(
  props: DrawerTriggerProps<As, Value>,
) => JSX.Element

/** The button that opens the drawer. */
export const DrawerTrigger = /* @__PURE__ */ definePart<'button', TriggerOptions>(
  'Trigger',
  triggerPart,
  'button',
  ['value', 'for'],
) as Trigger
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
export const DrawerOverlay = /* @__PURE__ */ definePart<'div', Presence>('Overlay', overlayPart, 'div', [
  'keepMounted',
])

/** The drawer itself. It stays in the DOM until its exit has ended. */
export const DrawerContent = /* @__PURE__ */ definePart<
  'div',
  Presence & ContentOptions & { nonce?: string | undefined }
>('Content', contentPart, 'div', ['keepMounted', 'variant', 'nonce'])

/** The part that scrolls. */
export const DrawerBody = /* @__PURE__ */ definePart<'div', BodyOptions>('Body', bodyPart, 'div', [
  'scrollable',
])

/** A button that closes the drawer, even one that is not dismissible. */
export const DrawerClose = /* @__PURE__ */ definePart<'button', CloseOptions>('Close', closePart, 'button', [
  'result',
])
