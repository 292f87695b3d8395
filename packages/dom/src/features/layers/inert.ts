import { pageWide } from '../../platform/page-wide'

/** Who wants an element inert. */
interface Wishes {
  /** A drawer does. */
  ours: boolean
  /** The app or another library does, and knows that it is the one to end that. */
  theirs: boolean
  /** Another library set `inert` over ours. It may have saved ours, and will then end its turn by setting it again. */
  doubled?: boolean
  /** That library's `inert` has been taken off for a drawer above it, though its turn has not ended. */
  waived?: boolean
}

function createKeeper(document: Document) {
  const elements = new Map<HTMLElement, Wishes>()
  const observer = new document.defaultView!.MutationObserver((records) => change([], [], records))

  /** Holds and frees elements, after taking in what others have done to them meanwhile. */
  function change(held: HTMLElement[], freed: HTMLElement[], records = observer.takeRecords()) {
    const touched = records.map(({ target, oldValue }) => {
      const wishes = elements.get(target as HTMLElement)
      const isSet = (target as Element).hasAttribute('inert')
      if (wishes && isSet && (oldValue !== null || wishes.waived))
        Object.assign(wishes, { doubled: !wishes.theirs && !wishes.doubled, waived: false })
      else if (wishes) Object.assign(wishes, { theirs: isSet, doubled: false, waived: false })
      return target as HTMLElement
    })
    for (const element of freed) if (elements.has(element)) elements.get(element)!.ours = false
    for (const element of held) {
      elements.set(element, { theirs: element.hasAttribute('inert'), ...elements.get(element), ours: true })
      observer.observe(element, { attributeFilter: ['inert'], attributeOldValue: true })
    }
    for (const element of [...touched, ...freed, ...held]) {
      const wishes = elements.get(element)
      if (!wishes) continue
      const stays = wishes.ours || (!!wishes.doubled && element.isConnected)
      element.toggleAttribute('inert', wishes.ours || wishes.theirs || (stays && !wishes.waived))
      if (!stays) elements.delete(element)
    }
    observer.takeRecords()
    if (!elements.size) observer.disconnect()
  }

  return {
    change,
    /** Takes off an `inert` that another library has set. */
    waive(element: HTMLElement) {
      change([], [])
      const wishes = elements.get(element)
      if (!wishes?.doubled || wishes.ours) return element.removeAttribute('inert')
      wishes.waived = true
      change([], [element])
    },
    holds: (element: HTMLElement) => !!elements.get(element)?.ours,
    /** Holds these, and frees all others. */
    only: (held: HTMLElement[]) => change(held, [...elements.keys()]),
  }
}

/**
 * Keeps elements inert for a document's drawers, whatever others do to the attribute, and leaves each as those
 * others would have. That can outlast the drawer: until a library that saved our `inert` has put it back.
 */
export const inertKeeperOf = (document: Document) => pageWide(document, 'inert', () => createKeeper(document))
