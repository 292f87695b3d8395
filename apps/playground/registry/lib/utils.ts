/** Stands in for the `cn` that every shadcn/ui project has. It is not part of the registry item. */
export const cn = (...classes: (string | undefined)[]) => classes.filter(Boolean).join(' ')
