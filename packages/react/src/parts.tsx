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
import { forwardRef, type ForwardRefExoticComponent, type ReactNode, type RefAttributes } from 'react'
import { useDriver, useField } from './context'
import { FirstStyles } from './first-styles'
import { PartElement, definePart, type PartProps } from './part'

interface Presence {
  /** Whether to stay in the DOM, hidden, while the drawer is closed. @default false */
  keepMounted?: boolean | undefined
}

export type DrawerTriggerProps<Value = PartProps<'button'>['value']> = Omit<PartProps<'button'>, 'value'> &
  TriggerOptions<Value>
export type DrawerOverlayProps = PartProps<'div'> & Presence
export type DrawerContentProps = PartProps<'div'> & Presence & ContentOptions
export type DrawerHandleProps = PartProps<'button'>
export type DrawerHeaderProps = PartProps<'div'>
export type DrawerBodyProps = PartProps<'div'> & BodyOptions
export type DrawerFooterProps = PartProps<'div'>
export type DrawerTitleProps = PartProps<'h2'>
export type DrawerDescriptionProps = PartProps<'p'>
export type DrawerCloseProps = PartProps<'button'> & CloseOptions
export type DrawerSwipeAreaProps = PartProps<'div'>

type Trigger = Pick<ForwardRefExoticComponent<object>, '$$typeof' | 'displayName'> &
  (<Value>(props: DrawerTriggerProps<Value> & RefAttributes<HTMLButtonElement>) => ReactNode)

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
export const DrawerOverlay = /* @__PURE__ */ forwardRef<HTMLDivElement, DrawerOverlayProps>(
  function DrawerOverlay({ keepMounted, ...props }, ref) {
    const name = '<Drawer.Overlay>'
    const shown = useField(useDriver(name), 'present') || keepMounted
    return shown ? (
      <PartElement name={name} part={overlayPart} tag="div" props={props} forwardedRef={ref} />
    ) : null
  },
)

/** The drawer itself. It stays in the DOM until its exit has ended. */
export const DrawerContent = /* @__PURE__ */ forwardRef<HTMLDivElement, DrawerContentProps>(
  function DrawerContent({ keepMounted, variant, nonce, ...props }, ref) {
    const name = '<Drawer.Content>'
    const driver = useDriver(name)
    const shown = useField(driver, 'present') || keepMounted
    return shown ? (
      <>
        <FirstStyles driver={driver} nonce={nonce} />
        <PartElement
          name={name}
          part={contentPart}
          tag="div"
          options={{ variant }}
          props={props}
          forwardedRef={ref}
        />
      </>
    ) : null
  },
)

/** The part that scrolls. */
export const DrawerBody = /* @__PURE__ */ definePart<'div', BodyOptions>('Body', bodyPart, 'div', [
  'scrollable',
])

/** A button that closes the drawer, even one that is not dismissible. */
export const DrawerClose = /* @__PURE__ */ definePart<'button', CloseOptions>('Close', closePart, 'button', [
  'result',
])
