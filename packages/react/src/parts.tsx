import type { BodyOptions, CloseOptions, ContentOptions } from '@drawer/dom'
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
import { forwardRef } from 'react'
import { useDriver, useField } from './context'
import { PartElement, simplePart, type PartProps } from './part'

interface Presence {
  /** Whether to stay in the DOM, hidden, while the drawer is closed. @default false */
  keepMounted?: boolean | undefined
}

export type DrawerTriggerProps = PartProps<'button'>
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

/** The button that opens the drawer. */
export const DrawerTrigger = /* @__PURE__ */ simplePart('Trigger', triggerPart, 'button')
/** The grip: a button that steps through the snap points. */
export const DrawerHandle = /* @__PURE__ */ simplePart('Handle', handlePart, 'button')
/** What stays above Body. */
export const DrawerHeader = /* @__PURE__ */ simplePart('Header', headerPart, 'div')
/** What stays below Body, on the screen's edge at every snap point. */
export const DrawerFooter = /* @__PURE__ */ simplePart('Footer', footerPart, 'div')
/** Names the dialog. */
export const DrawerTitle = /* @__PURE__ */ simplePart('Title', titlePart, 'h2')
/** Describes the dialog. */
export const DrawerDescription = /* @__PURE__ */ simplePart('Description', descriptionPart, 'p')
/** A strip along the screen's edge from which a swipe pulls the drawer out. */
export const DrawerSwipeArea = /* @__PURE__ */ simplePart('SwipeArea', swipeAreaPart, 'div')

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
  function DrawerContent({ keepMounted, variant, unstyled, ...props }, ref) {
    const name = '<Drawer.Content>'
    const shown = useField(useDriver(name), 'present') || keepMounted
    const options = { variant, unstyled }
    return shown ? (
      <PartElement
        name={name}
        part={contentPart}
        tag="div"
        options={options}
        props={props}
        forwardedRef={ref}
      />
    ) : null
  },
)

/** The part that scrolls. */
export const DrawerBody = /* @__PURE__ */ forwardRef<HTMLDivElement, DrawerBodyProps>(function DrawerBody(
  { scrollable, ...props },
  ref,
) {
  return (
    <PartElement
      name="<Drawer.Body>"
      part={bodyPart}
      tag="div"
      options={{ scrollable }}
      props={props}
      forwardedRef={ref}
    />
  )
})

/** A button that closes the drawer, even one that is not dismissible. */
export const DrawerClose = /* @__PURE__ */ forwardRef<HTMLButtonElement, DrawerCloseProps>(
  function DrawerClose({ result, ...props }, ref) {
    return (
      <PartElement
        name="<Drawer.Close>"
        part={closePart}
        tag="button"
        options={{ result }}
        props={props}
        forwardedRef={ref}
      />
    )
  },
)
