/** Stands in for the `cn` that every shadcn project has. It is not part of any registry item. */
export const cn = (...classes: unknown[]) => classes.flat(2).filter(Boolean).join(' ')
