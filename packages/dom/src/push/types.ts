import type { SnapPoint } from '@drawer/core'
import type { ContentOptions, DrawerOptions, PortalContainer } from '../contract'

/**
 * What the content of a pushed drawer gets beside its own props. `Result` is what the caller awaits. It also gets the
 * drawer's `id: string`, which is not listed here because content may have an `id` of its own, of any type.
 */
export interface PushedProps<Result = void> {
  /** Closes the drawer and settles its promise with `result`. */
  close: (result?: Result) => void
  /** Moves the drawer to one of its snap points. */
  snapTo: (point: SnapPoint) => void
  /** Moves the drawer to the point at `index` in `snapPoints`. A negative index counts from the end. */
  snapToIndex: (index: number) => void
  /** Moves the drawer to its highest snap point. */
  expand: () => void
}

/** A drawer that was opened from code. */
export interface PushedDrawer<Result> extends PushedProps<Result> {
  /** Content's id, by which `drawers.get` finds it. */
  readonly id: string
  /** Settles once, as the drawer starts to close: with what `close` was given, or `undefined` when dismissed. */
  readonly result: Promise<Result | undefined>
}

export interface PushOptions extends Omit<DrawerOptions, 'open' | 'defaultOpen'>, ContentOptions {
  /** The dialog's accessible name, for content that has no Title. */
  label?: string | undefined
  /** Classes for Content. */
  className?: string | undefined
  /** Inline styles for Content, as CSS text or by property. */
  style?: string | object | undefined
  /** Whether it has a Handle. @default true */
  handle?: boolean | undefined
  /** Where it renders, and what it is confined to. @default the body */
  container?: PortalContainer
}

/** The options that a Host gives each of its drawers, where the call of `pushDrawer` does not. */
export type HostOptions = Omit<PushOptions, 'id'>

/** The result that content with these props closes with. */
export type ResultOf<Props> = 'close' extends keyof Props
  ? NonNullable<Props['close']> extends (result: infer Result) => unknown
    ? Exclude<Result, undefined>
    : unknown
  : unknown

/** The props that are left to the caller. An `id` that the drawer's own would fill is optional. */
type OwnProps<Props, Rest = Omit<Props, keyof PushedProps>> = 'id' extends keyof Rest
  ? string extends Rest['id']
    ? Omit<Rest, 'id'> & Partial<Pick<Rest, 'id'>>
    : Rest
  : Rest

/** What follows the content in a call of `pushDrawer`: its own props, optional if all of them are, and options. */
export type PushArguments<Props, Own = OwnProps<Props>> =
  Partial<Own> extends Own ? [props?: Own, options?: PushOptions] : [props: Own, options?: PushOptions]
