// The look. Placement and motion come from the library.
import type { DrawerState } from '@drawer/dom'

const borders = { top: 'border-b', bottom: 'border-t', left: 'border-r', right: 'border-l', center: 'border' }
const sizes = {
  top: 'max-h-[80%]',
  bottom: 'max-h-[80%]',
  left: 'w-3/4 sm:max-w-sm',
  right: 'w-3/4 sm:max-w-sm',
  center: '',
}

interface ContentLook {
  direction: DrawerState['direction']
  /** Snap points size the drawer themselves. */
  snaps: boolean
  /** Whether what shows behind a page that recedes is black. */
  darkens: boolean
}

export const contentClasses = ({ direction, snaps, darkens }: ContentLook) => [
  'group/drawer-content bg-background text-foreground [--drawer-radius:var(--radius,0.625rem)]',
  borders[direction],
  !snaps && sizes[direction],
  !darkens && '[:root:has(&)]:[--drawer-backdrop:var(--background)]',
]

export const classes = {
  overlay: 'bg-black/50',
  handle: [
    'before:bg-muted-foreground/30 data-[direction=bottom]:-mt-2 data-[direction=bottom]:-mb-4',
    'data-[direction=top]:-mt-4 data-[direction=top]:-mb-2',
  ],
  header: 'flex flex-col gap-1.5 p-4',
  body: 'px-4',
  footer: 'mt-auto flex flex-col gap-2 p-4',
  title: 'text-foreground font-semibold',
  description: 'text-muted-foreground text-sm',
}
