import type {
  BodyOptions,
  CloseOptions,
  ContentOptions,
  DrawerController,
  DrawerOptions,
  FollowerOptions,
  NextOptions,
  PortalContainer,
  TriggerOptions,
  ViewOptions,
  ViewsOptions,
} from '@drawer/dom'
import type { Snippet } from 'svelte'
import type { SvelteHTMLElements } from 'svelte/elements'
import type { DrawerRunes } from './context.svelte.js'

/** The props of a part that renders a `Tag`. */
export type DrawerPartProps<Tag extends 'button' | 'div' | 'h2' | 'p'> = SvelteHTMLElements[Tag] & {
  /** Renders your own element in place of the part's. Spread `props` on it. */
  child?: Snippet<[{ props: Record<string, unknown> }]> | undefined
  /** The element, for `bind:ref`. */
  ref?: HTMLElement | null | undefined
  /** Whether to leave out its look, and keep only what makes it work. @default Content's */
  unstyled?: boolean | undefined
}

interface Presence {
  /** Whether to stay in the DOM, hidden, while the drawer is closed. @default false */
  keepMounted?: boolean | undefined
}

export interface DrawerRootProps extends DrawerOptions {
  /** The drawer's controller, for `bind:ref`. */
  ref?: DrawerController | null | undefined
  /** Gets the drawer's state and controls. */
  children?: Snippet<[DrawerRunes]> | undefined
}

export interface DrawerPortalProps {
  /** Where to render, and what to confine the drawer to. @default the body */
  container?: PortalContainer
  /** Whether to render while the drawer is closed. @default true once a Content with `keepMounted` has opened */
  keepMounted?: boolean | undefined
  children?: Snippet | undefined
}

export type DrawerTriggerProps<Value = DrawerPartProps<'button'>['value']> = Omit<
  DrawerPartProps<'button'>,
  'value'
> &
  TriggerOptions<Value>
export type DrawerOverlayProps = DrawerPartProps<'div'> & Presence
export type DrawerContentProps = DrawerPartProps<'div'> &
  Presence &
  ContentOptions & {
    /** The Content Security Policy's nonce, for the `<style>` that a server sends with an open drawer. */
    nonce?: string | undefined
  }
export type DrawerHandleProps = DrawerPartProps<'button'>
export type DrawerHeaderProps = DrawerPartProps<'div'>
export type DrawerBodyProps = DrawerPartProps<'div'> & BodyOptions
export type DrawerFooterProps = DrawerPartProps<'div'>
export type DrawerTitleProps = DrawerPartProps<'h2'>
export type DrawerDescriptionProps = DrawerPartProps<'p'>
export type DrawerCloseProps = DrawerPartProps<'button'> & CloseOptions
export type DrawerSwipeAreaProps = DrawerPartProps<'div'>
export type DrawerFollowerProps = DrawerPartProps<'div'> & FollowerOptions
export type DrawerViewsProps = DrawerPartProps<'div'> & ViewsOptions
export type DrawerViewProps = DrawerPartProps<'div'> & ViewOptions
export type DrawerNextProps = DrawerPartProps<'button'> & NextOptions
export type DrawerBackProps = DrawerPartProps<'button'>
