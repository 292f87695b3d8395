import { frameworks } from '../frame/frameworks'

export interface Example {
  /** Its folder in `examples/`. */
  name: string
  label: string
  /** What to try, and what it shows. */
  note: string
  /** Whether it has another layout on a wide screen. */
  responsive?: boolean
}

type Examples = readonly [Example, ...Example[]]

export const patterns: Examples = [
  {
    name: 'cart',
    label: 'Cart',
    note: 'A sheet on a phone and a side panel on a desktop, from one option. It changes over even while it is open.',
    responsive: true,
  },
  {
    name: 'wallet',
    label: 'Wallet',
    note: 'Five screens of five heights in one drawer. Swipe sideways to go back, or catch a screen as it slides.',
    responsive: true,
  },
  {
    name: 'plants',
    label: 'One for all rows',
    note: 'Each row is a Trigger with a value, and they share one drawer. The browser’s Back closes it.',
    responsive: true,
  },
  {
    name: 'map',
    label: 'Map',
    note: 'Three stops over a page that stays live. The zoom buttons are a Follower: they ride on the sheet and fade.',
  },
  {
    name: 'stack',
    label: 'Stack',
    note: 'Five deep over a receding page. Drag the top one slowly, and those below come forward in step.',
  },
  {
    name: 'picker',
    label: 'Pickers',
    note: 'Open a component from any code and await its answer. Its props and its result are typed.',
  },
  {
    name: 'form',
    label: 'Form',
    note: 'Every way of closing can be refused. Edit the note and throw it away: it comes back, and asks.',
  },
  {
    name: 'navigation',
    label: 'Navigation',
    note: 'Pull it out from the edge. Switch to Arabic, and the same drawer comes from the other side.',
  },
  {
    name: 'list',
    label: 'Virtual list',
    note: 'One touch passes from the drawer to the list and back. Dragging renders nothing.',
  },
  {
    name: 'chat',
    label: 'Chat',
    note: 'Footer keeps to the screen’s edge at every stop, and during a drag too.',
  },
]

export const underneath: Examples = [
  {
    name: 'canvas',
    label: 'On a canvas',
    note: 'This drawer is only pixels. @drawer/core takes pointer samples and gives back frames to paint.',
  },
  {
    name: 'together',
    label: 'Two frameworks',
    note: 'A React drawer and a Vue drawer on one page. Open one from the other: they share a stack.',
  },
]

export const kinds: Examples = [
  { name: 'basic', label: 'Basic', note: 'Open it, then flick it away, press outside or press Escape.' },
  {
    name: 'snap',
    label: 'Snap points',
    note: 'A slow release takes the nearest stop, and a flick the next.',
  },
]

export const flavours = frameworks

export type Flavour = (typeof flavours)[number]
