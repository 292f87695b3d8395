/** Copies of this library share what has the same version, and so never misread what an older one has left. */
const VERSION = 2

/** A value that is kept on one of the page's own objects, for all copies of this library in all bundles. */
export const pageWide = <Value>(holder: object, name: string, create: () => Value): Value =>
  ((holder as Record<symbol, Value | undefined>)[Symbol.for(`drawer.v${VERSION}.${name}`)] ??= create())
