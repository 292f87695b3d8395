import type { SnapChangeDetails, SnapPoint } from '@drawer/core'
import type { DrawerOptions, ResponsiveSnapPoints, SnapPointList } from '../contract'

/** `unknown` is what `ComponentProps` makes of a type parameter. */
type Given<Taken> = unknown extends Taken ? SnapPoint : Taken

/** The points that a callback which takes `Taken` can be given. */
type PointFor<Taken> = NoInfer<Given<Taken> & SnapPoint>

/** A state that is typed `string` only ever holds one of the listed points. */
type TextIn<Taken> = unknown extends Taken ? never : NoInfer<Extract<Taken, string>>

/**
 * The options, with the snap points tied to what `onSnapPointChange` takes. It is only ever called with an item of
 * `snapPoints`, so the setter of a number will do for a list of numbers.
 */
export interface PointOptions<Taken> extends Omit<
  DrawerOptions,
  'snapPoints' | 'snapPoint' | 'onSnapPointChange'
> {
  /** The places where it rests, in any order, at most 100; or such lists by media query. */
  snapPoints?: SnapPointList<PointFor<Taken>> | ResponsiveSnapPoints<PointFor<Taken>> | undefined
  /** The current point, when you control that. One that is not in the list rests at the nearest. */
  snapPoint?: SnapPoint | TextIn<Taken> | null | undefined
  /** Called once for each change of point that the drawer asks for. */
  onSnapPointChange?: ((point: Given<Taken>, details: SnapChangeDetails) => void) | undefined
}
