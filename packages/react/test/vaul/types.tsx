// Whatever vaul's types accept, ours do, and no prop is missing.
import type * as Ours from '@drawer/react/vaul'
import type { ComponentProps, ComponentRef } from 'react'
import type * as Vaul from 'vaul'

type Holds<Claim extends true> = Claim
type Same<A, B> = [A, B] extends [B, A] ? true : false
type Takes<Mine, Theirs> = [Theirs, keyof Theirs] extends [Mine, keyof Mine] ? true : false

type Part = keyof typeof Vaul.Drawer
type OurPart<Name extends Part> = (typeof Ours.Drawer)[Name]
type VaulPart<Name extends Part> = (typeof Vaul.Drawer)[Name]
type PartTakes<Name extends Part> = Takes<ComponentProps<OurPart<Name>>, ComponentProps<VaulPart<Name>>>
type SameRef<Name extends Part> = Same<ComponentRef<OurPart<Name>>, ComponentRef<VaulPart<Name>>>

export type Claims = [
  Holds<Same<keyof typeof Ours, keyof typeof Vaul>>,
  Holds<Same<keyof typeof Ours.Drawer, Part>>,
  Holds<Same<Ours.DialogProps, Vaul.DialogProps>>,
  Holds<Same<keyof Ours.DialogProps, keyof Vaul.DialogProps>>,
  Holds<Same<Ours.WithFadeFromProps, Vaul.WithFadeFromProps>>,
  Holds<Same<Ours.WithoutFadeFromProps, Vaul.WithoutFadeFromProps>>,
  Holds<Takes<Ours.ContentProps, Vaul.ContentProps>>,
  Holds<Takes<Ours.HandleProps, Vaul.HandleProps>>,
  Holds<PartTakes<'Root'>>,
  Holds<PartTakes<'NestedRoot'>>,
  Holds<PartTakes<'Portal'>>,
  Holds<PartTakes<'Overlay'>>,
  Holds<PartTakes<'Content'>>,
  Holds<PartTakes<'Handle'>>,
  Holds<PartTakes<'Trigger'>>,
  Holds<PartTakes<'Close'>>,
  Holds<PartTakes<'Title'>>,
  Holds<PartTakes<'Description'>>,
  Holds<{ [Name in Part]: SameRef<Name> }[Part]>,
]
