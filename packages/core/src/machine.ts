import { assign, createMachine } from 'xstate'
import type { Phase } from './types'

export interface DrawerMachineContext {
  /** Where it is headed. A finger can hold a drawer on screen that is not open. */
  open: boolean
  /** Whether an entrance or an exit has begun and not yet ended. */
  inTransit: boolean
}

export type DrawerMachineEvent =
  /** The change has been agreed to. */
  | { type: 'OPEN' | 'CLOSE' }
  /** The place to rest has moved: another snap point, or another size. */
  | { type: 'RETARGET' }
  /** A pointer takes hold of it on screen (GRAB) or behind its edge (REVEAL), and lets go (RELEASE). */
  | { type: 'GRAB' | 'REVEAL' | 'RELEASE' }
  /** The planned move has ended. */
  | { type: 'ARRIVE' }

/** The actions that have no body in the machine: they act on the drawer, not on the context. */
export const EFFECTS = [
  'moveToStop',
  'moveOffScreen',
  'endDrag',
  'reportTransitEnd',
  'forgetSnapPoint',
] as const
export type Effect = (typeof EFFECTS)[number]

/** The input that makes the machine start in `phase`. */
export const inputFor = (phase: Phase) => ({ open: phase !== 'closed', appear: phase === 'opening' })

// Not built with `setup`, which would bundle every action creator of XState.
/** The phases of a drawer and the ways between them. `createDrawer` provides the actions that have no body here. */
export const drawerMachine = /* @__PURE__ */ createMachine(
  {
    types: {
      context: {} as DrawerMachineContext,
      events: {} as DrawerMachineEvent,
      input: {} as { open?: boolean; appear?: boolean } | undefined,
    },
    id: 'drawer',
    context: ({ input }) => ({ open: !!input?.open, inTransit: !!(input?.open && input.appear) }),
    initial: 'closed',
    states: {
      closed: {
        always: [
          { guard: 'isEntering', target: 'opening' },
          { guard: 'isOpen', target: 'open' },
        ],
        on: {
          OPEN: { target: 'opening', actions: 'beginEntrance' },
          REVEAL: 'dragging',
        },
      },
      opening: {
        entry: 'moveToStop',
        on: {
          ARRIVE: { target: 'open', actions: ['endTransit', 'reportTransitEnd'] },
          RETARGET: { actions: 'moveToStop' },
          CLOSE: { target: 'closing', actions: 'beginExit' },
          GRAB: 'dragging',
        },
      },
      open: {
        on: {
          RETARGET: 'settling',
          CLOSE: { target: 'closing', actions: 'beginExit' },
          GRAB: 'dragging',
        },
      },
      dragging: {
        exit: 'endDrag',
        on: {
          OPEN: { actions: 'beginEntrance' },
          CLOSE: { target: 'closing', actions: 'beginExit' },
          RELEASE: [
            { guard: 'isEntering', target: 'opening' },
            { guard: 'isOpen', target: 'settling' },
            { target: 'closing' },
          ],
        },
      },
      settling: {
        entry: 'moveToStop',
        on: {
          ARRIVE: 'open',
          RETARGET: { actions: 'moveToStop' },
          CLOSE: { target: 'closing', actions: 'beginExit' },
          GRAB: 'dragging',
        },
      },
      closing: {
        entry: 'moveOffScreen',
        on: {
          ARRIVE: [
            {
              guard: 'isInTransit',
              target: 'closed',
              actions: ['endTransit', 'forgetSnapPoint', 'reportTransitEnd'],
            },
            // A reveal that was cut short never opened, so there is no exit to report.
            { target: 'closed' },
          ],
          RETARGET: { actions: 'moveOffScreen' },
          OPEN: { target: 'opening', actions: 'beginEntrance' },
          GRAB: 'dragging',
        },
      },
    },
  },
  {
    guards: {
      isOpen: ({ context }) => context.open,
      isEntering: ({ context }) => context.open && context.inTransit,
      isInTransit: ({ context }) => context.inTransit,
    },
    actions: {
      beginEntrance: assign({ open: true, inTransit: true }),
      beginExit: assign({ open: false, inTransit: true }),
      endTransit: assign({ inTransit: false }),
      moveToStop: () => {},
      moveOffScreen: () => {},
      endDrag: () => {},
      reportTransitEnd: () => {},
      forgetSnapPoint: () => {},
    },
  },
)
