// Shared with @drawer/dom. Not public: anything here may change in any release.
export { along } from './axis'
export { between, BOOLEAN, check, each, FUNCTION, isRecord, refuse, type Rule } from './check'
export { clamp, share } from './clamp'
export { lagIn, lagOf, placeOfStop, type Placement } from './lag'
export { checkOptions, DIRECTION } from './options'
export { sameFields, sameItems } from './same'
export { compareStops, snapLength, spell } from './snap-points'
export { trackVelocity } from './velocity'
