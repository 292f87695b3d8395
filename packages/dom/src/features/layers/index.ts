// What else is on the page: what is behind the drawer, what is above it, and which layer is on top.
import type { Feature, Running, StackEntry, Stage } from '../../contract'
import { borrowAttribute } from '../../platform/borrow'
import { pageWide } from '../../platform/page-wide'
import { all, follow } from '../../platform/undo'
import { inertKeeperOf } from './inert'
import { shows } from './kinds'
import { levelAbove, setLevel } from './levels'
import { createModel } from './model'
import { createShield } from './shield'
import { watchTop } from './top'
import { enterTopLayer } from './top-layer'

/** One drawer's share in sorting a page that several are on. */
interface Sorter {
  holds(): boolean
  /** Looks the page over if that is due, and covers it if this is the top drawer that holds it. */
  sort(isHolder: boolean): void
}

function start(stage: Stage): Running {
  const { content, entry } = stage
  const sorters = pageWide(content.ownerDocument, 'sorters', () => new Map<StackEntry, Sorter>())
  let holds = false
  /** Whether the page was last looked over for a drawer that holds it. */
  let surveyedFor: boolean | undefined
  let pageLevel = 0
  let hasLiveOutside = false

  const model = createModel(stage, (grew) => {
    if (grew) top.renew()
    if (stage.state.isTop && model.isOverDialog()) shield.wake([...model.above.keys()].filter(shows))
    if (hasLiveOutside !== (hasLiveOutside = model.hasLiveOutside())) stage.refresh()
  })
  const top = watchTop(stage, model)
  const shield = createShield(stage, () => !top.hasPopupAbove())
  const level = follow((level: number) => all(setLevel(stage, level), model.liftKept()))

  const markOverlay = follow((overlay: HTMLElement) => {
    const stack = stage.stack()
    level()
    level(levelAbove(stage, pageLevel))
    const isStacked = stack.slice(0, stack.indexOf(entry)).some((other) => other.read().modal)
    return all(isStacked && overlay !== content && borrowAttribute(overlay, 'data-drawer-stacked'))
  })
  markOverlay(lowestLayer(stage))

  function sort(isHolder: boolean) {
    if (stage.state.open) {
      if (holds ? !surveyedFor : surveyedFor === undefined) {
        const highest = model.survey()
        // Beside a live page, the page's bars stay where the app has put them.
        if (holds) pageLevel = highest
        level()
      }
      surveyedFor = holds
      level(levelAbove(stage, pageLevel))
      model.review()
    }
    model.cover(isHolder)
  }
  sorters.set(entry, { holds: () => holds, sort })

  function syncInert() {
    const stack = stage.stack().flatMap((other) => sorters.get(other) ?? [])
    const holder = stack.findLast((other) => other.holds())
    for (const other of stack) other.sort(other === holder)
    if (!holder) inertKeeperOf(content.ownerDocument).only([])
  }

  return {
    offers: {
      layers: {
        placeOf: model.placeOf,
        hasLayerAbove: top.hasPopupAbove,
        hasFocusAbove: top.hasFocusAbove,
        isOverDialog: model.isOverDialog,
        // Without `inert`, only `aria-modal` keeps a screen reader from the page.
        hasLiveOutside: () => hasLiveOutside && 'inert' in content,
        notePage: (now) => void (holds = now),
        syncInert,
      },
    },
    update: () => markOverlay(lowestLayer(stage)),
    stop: all(() => sorters.delete(entry), model.stop, top.stop, shield.stop, level, markOverlay),
  }
}

/** Overlay is placed along with Content, so a new one has both placed afresh. */
const lowestLayer = ({ parts, content }: Stage) => parts.overlay ?? content

export const layers: Feature = { start }

export const topLayer: Feature = { when: lowestLayer, start: (stage) => ({ stop: enterTopLayer(stage) }) }
