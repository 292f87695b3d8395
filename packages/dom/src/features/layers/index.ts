// What else is on the page: what is behind the drawer, what is above it, and the levels that keep it so.
import type { Feature, Stage } from '../../contract'
import { all } from '../../platform/undo'
import { hasLayerAbove, isOverModal } from './above'
import { notePage, syncInert } from './inert'
import { liftLateLayers, raise } from './levels'
import { shieldFromModal } from './shield'
import { enterTopLayer } from './top-layer'

/** Overlay is placed along with Content, so a new one starts these afresh. */
const lowestLayer = ({ parts, content }: Stage) => parts.overlay ?? content

export const layers: Feature = {
  start: (stage) => ({
    offers: {
      layers: {
        hasLayerAbove: () => hasLayerAbove(stage),
        isOverModal: () => isOverModal(stage),
        notePage: (holds) => notePage(stage, holds),
        syncInert: () => syncInert(stage),
      },
    },
  }),
}

export const topLayer: Feature = { when: lowestLayer, start: (stage) => ({ stop: enterTopLayer(stage) }) }

export const levels: Feature = {
  when: lowestLayer,
  start: (stage) => ({ stop: all(raise(stage), liftLateLayers(stage), shieldFromModal(stage)) }),
}
