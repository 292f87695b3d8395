import type { Drawer } from '../contract'
import type * as Default from './warn'

const told = new WeakMap<Drawer, Set<string>>()

export const warn: typeof Default.warn = (drawer, kind, message) => {
  const kinds = told.get(drawer) ?? new Set()
  if (kinds.has(kind)) return
  told.set(drawer, kinds.add(kind))
  console.warn(`Drawer: ${message} (id: ${drawer.controller.id})`)
}
