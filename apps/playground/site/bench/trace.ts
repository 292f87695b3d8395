import type { Frame, Phase } from '@drawer/react'

export interface Sample {
  /** In ms of movement: the time at rest is left out, so that a curve stays to be read. */
  time: number
  visible: number
  velocity: number
  dragging: boolean
}

export const WINDOW_MS = 2400
const LONGEST_GAP_MS = 120

/** Records a drawer's latest movements, outside React, so that only the plot renders for them. */
export function createTrace() {
  let snapshot = { phase: 'closed' as Phase, samples: [] as Sample[], stops: [] as Frame['stops'] }
  let lastSeen = -Infinity
  let dragVelocity = 0
  const listeners = new Set<() => void>()

  function publish(change: Partial<typeof snapshot>) {
    snapshot = { ...snapshot, ...change }
    listeners.forEach((listener) => listener())
  }

  function onFrame({ visible, settled, stops }: Frame) {
    // The frame's own time, since the moment at which this is called jitters.
    const now = Number(document.timeline.currentTime)
    const gap = now - lastSeen
    const last = snapshot.samples.at(-1)
    if (gap === 0 && !settled) return
    lastSeen = now
    const dragging = snapshot.phase === 'dragging'
    const flying = last && !settled ? (visible - last.visible) / gap : 0
    const time = (last?.time ?? 0) + Math.min(gap, LONGEST_GAP_MS)
    const sample = { time, visible, dragging, velocity: dragging ? dragVelocity : flying }
    publish({ stops, samples: [...snapshot.samples.filter((old) => old.time > time - WINDOW_MS), sample] })
  }

  return {
    read: () => snapshot,
    subscribe(listener: () => void) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    callbacks: {
      onFrame,
      onPhaseChange: (phase: Phase) => publish({ phase }),
      onDragStart: () => void (dragVelocity = 0),
      onDrag: (_: Frame, velocity: number) => void (dragVelocity = velocity),
    },
  }
}

export type Trace = ReturnType<typeof createTrace>
