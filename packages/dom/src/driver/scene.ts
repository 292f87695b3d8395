import { sameItems } from '@drawer/core/internal'
import { guardWheel, listenForGestures } from '../gesture/input'
import { createGeometry } from '../layout/geometry'
import { createPainter } from '../layout/painter'
import { drawerTracks } from '../layout/tracks'
import { recedeBackground, scalesBackground, scalingStart, type Background } from '../page/background'
import { confine } from '../page/container'
import { closeOnBack, closeOnEscape } from '../page/escape'
import { raise } from '../page/layers'
import { createModality } from '../page/modality'
import { closeOnOutsidePress } from '../page/outside'
import { recedeTracks } from '../page/recede'
import { lockScroll } from '../page/scroll-lock'
import { enterTopLayer } from '../page/top-layer'
import { adoptStyles } from '../styles/adopt'
import { all, follow, type Undo } from '../util/undo'
import type { Instance, Scene } from './instance'
import { closesOn } from './options'
import { drawersIn } from './stack'
import { currentStop } from './stops'

/** Puts a drawer on screen: which effects run, and when. Each effect lives in a module of its own. */
export function startScene(drawer: Instance, content: HTMLElement): Scene {
  const document = content.ownerDocument
  adoptStyles(content)
  const confinement = confine(drawer, content)
  const geometry = createGeometry(drawer, content, confinement?.container)
  const painter = createPainter(drawer, content, geometry)
  const modality = createModality(drawer, content)
  let background: Background | undefined

  const effects: ReturnType<typeof follow<never>>[] = []
  function effect<Key>(start: (key: Key) => Undo) {
    const set = follow(start)
    effects.push(set)
    return set
  }
  const layered = effect<HTMLElement>(() => all(enterTopLayer(drawer, content), raise(drawer, content)))
  const overlayGestures = effect((overlay: HTMLElement) => listenForGestures(drawer, overlay))
  const locked = effect(() => lockScroll(document))
  const back = effect(() => closeOnBack(drawer, content))
  const receding = effect(() => {
    background = recedeBackground(drawer, content)
    return all(background?.undo, () => (background = undefined))
  })
  const stopAlways = all(
    confinement?.undo,
    listenForGestures(drawer, content),
    guardWheel(content),
    closeOnEscape(drawer, content),
    closeOnOutsidePress(drawer, content),
  )
  let painted: unknown[] = []

  return {
    catchUp: painter.catchUp,
    paint: painter.paint,
    holdsList: geometry.reserve.holdsList,

    update() {
      const { options, parts, state } = drawer
      layered(parts.overlay ?? content)
      overlayGestures(parts.overlay)
      locked(options.lockScroll ?? currentStop(drawer).modal)
      back(state.isTop && closesOn(options, 'closeOnEscape'))
      receding(scalesBackground(drawer, content))
      geometry.update()

      const stack = drawersIn(document)
      const inputs = [
        geometry.version(),
        parts.overlay,
        background,
        scalingStart(drawer),
        options.modal,
        options.exposeProgress,
        ...stack,
      ]
      if (!sameItems(inputs, painted)) {
        painter.setTracks([
          ...drawerTracks(drawer, content, geometry),
          ...recedeTracks(drawer, stack),
          ...(background ? [background.track()] : []),
        ])
      }
      painted = inputs
      modality.update()
    },

    stop: all(stopAlways, () => effects.forEach((set) => set()), geometry.stop, painter.stop, modality.stop),
  }
}
