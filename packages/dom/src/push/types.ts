import type { SnapPoint } from '@drawer/core'
import type { ContentOptions, DrawerOptions, PortalContainer } from '../contract'

/** What the content of a pushed drawer gets beside its own props. `Result` is what the caller awaits. */
export interface PushedProps<Result = void> {
  /** Closes the drawer and settles its promise with `result`. */
  close: (result?: Result) => void
  /** Moves the drawer to one of its snap points. */
  snapTo: (point: SnapPoint) => void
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
  /** Whether it has a Handle. @default true */
  handle?: boolean | undefined
  /** Where it renders, and what it is confined to. @default the body */
  container?: PortalContainer
}

/** The result that content with these props closes with. */
export type ResultOf<Props> = 'close' extends keyof Props
  ? NonNullable<Props['close']> extends (result: infer Result) => unknown
    ? Exclude<Result, undefined>
    : unknown
  : unknown

/** What follows the content in a call of `pushDrawer`: its own props, optional if all of them are, and options. */
export type PushArguments<Props, Own = Omit<Props, keyof PushedProps>> =
  Partial<Own> extends Own ? [props?: Own, options?: PushOptions] : [props: Own, options?: PushOptions]
