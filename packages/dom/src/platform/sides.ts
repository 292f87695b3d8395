export type Key = 'x' | 'y'

const DIMENSIONS = {
  x: {
    size: 'width',
    offsetSize: 'offsetWidth',
    clientSize: 'clientWidth',
    scrollSize: 'scrollWidth',
    innerSize: 'innerWidth',
    scroll: 'scrollLeft',
    overflow: 'overflowX',
    start: 'left',
    end: 'right',
  },
  y: {
    size: 'height',
    offsetSize: 'offsetHeight',
    clientSize: 'clientHeight',
    scrollSize: 'scrollHeight',
    innerSize: 'innerHeight',
    scroll: 'scrollTop',
    overflow: 'overflowY',
    start: 'top',
    end: 'bottom',
  },
} as const

/** The DOM's names for things along a coordinate. */
export const dimension = (key: Key) => DIMENSIONS[key]

/** The same for a drawer's axis, with the side that it is `attached` by and the `free` side opposite. */
export function sidesOf({ key, sign }: { key: Key; sign: number }) {
  const names = DIMENSIONS[key]
  const [attached, free] = sign < 0 ? [names.start, names.end] : [names.end, names.start]
  return { ...names, attached, free }
}

export const px = (value: number) => `${value}px`

export const translate = (x: number, y: number) => ({ transform: `translate3d(${x}px, ${y}px, 0)` })

/** The number in a computed length, or 0 for a keyword. */
export const amount = (length: string) => parseFloat(length) || 0
