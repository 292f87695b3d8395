// Teaches the JSX of React and of Solid the tag. In a declaration file, so that neither has to be installed.
import type { DrawerSheetElement } from './element'
import type { SheetEventMap, SheetOptions } from './types'

type Kebab<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : Name

/** React and Solid take a name that begins with `on` for a listener. */
type Settable = Omit<SheetOptions, `on${string}`>
type OwnEvent = Exclude<keyof SheetEventMap, keyof HTMLElementEventMap>

/** What `<drawer-sheet>` takes in JSX: each option as a property or as an attribute, and a listener for each event. */
export type SheetAttributes = {
  [Name in keyof Settable as Name | Kebab<Name>]?: Settable[Name] | (Name extends Worded ? never : string)
} & { [Type in OwnEvent as `on${'' | ':'}${Type}`]?: ((event: SheetEventMap[Type]) => void) | undefined }

/** Their words are the same in an attribute, so a wrong one can be told. */
type Worded = 'variant' | 'closeButton'

/** A framework's props for any element, taken from those of its `<div>`. */
type Common<Elements> = Elements extends { div: infer Props }
  ? Omit<Props, keyof SheetAttributes | 'ref'>
  : unknown

type SetsSheet = (sheet: DrawerSheetElement) => void

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'drawer-sheet': Common<IntrinsicElements> &
        SheetAttributes & {
          class?: string | undefined
          ref?:
            | { current: DrawerSheetElement | null }
            | ((sheet: DrawerSheetElement | null) => void)
            | null
            | undefined
        }
    }
  }
}

declare module 'solid-js' {
  namespace JSX {
    interface IntrinsicElements {
      'drawer-sheet': Common<IntrinsicElements> &
        SheetAttributes & { ref?: DrawerSheetElement | SetsSheet | undefined }
    }
  }
}
