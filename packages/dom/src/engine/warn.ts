import type { Drawer } from '../contract'

/** Tells of a likely mistake, once for each `kind` and drawer. Only development code calls it. */
export const warn: (drawer: Drawer, kind: string, message: string) => void = () => {}
