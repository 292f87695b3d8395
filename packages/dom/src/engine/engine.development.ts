import { sameItems } from '@drawer/core/internal'
import { later, listen } from '../platform/events'
import { viewOf } from '../platform/tree'
import { all } from '../platform/undo'
import { createEngine as createQuietEngine } from './engine'
import { fingerprint } from './fingerprint'
import { markupMistakes } from './markup-mistakes.development'
import { optionMistakes } from './option-mistakes.development'
import { warn } from './warn'

/** Returns a test of whether a list differs from the one that it was last given. */
function changeDetector() {
  let known: unknown[] = []
  return (items: unknown[]) => !sameItems(known, (known = items))
}

/** Also looks for likely mistakes: in the options once mounted, and in the markup once open. */
export const createEngine: typeof createQuietEngine = (given, controller) => {
  const engine = createQuietEngine(given, controller)
  const { drawer, parts } = engine
  const hasNewOptions = changeDetector()
  const hasNewMarkup = changeDetector()
  let contents = 0

  function tell(mistakes: Record<string, string | undefined>) {
    for (const [kind, message] of Object.entries(mistakes)) if (message) warn(drawer, kind, message)
  }

  function reviewMarkup() {
    const { stage } = drawer
    if (!stage) return
    // A Title or the theme may still be on its way.
    if (stage.content.ownerDocument.readyState === 'complete') tell(markupMistakes(stage, contents))
    else listen(viewOf(stage.content), 'load', reviewMarkup, { once: true })
  }

  function review() {
    const view = engine.screen()
    if (view && hasNewOptions(fingerprint(given.options))) tell(optionMistakes(given.options, view))
    const resting = drawer.state.phase === 'open' && drawer.parts.content
    // In a task of its own, by which a framework has put all the parts in place.
    if (hasNewMarkup([resting, contents, drawer.look.variant]) && resting) later(reviewMarkup)
  }

  const { refresh } = drawer
  drawer.refresh = (changes) => {
    refresh(changes)
    review()
  }
  given.listeners.add(review)

  const { attach } = parts
  parts.attach = (part, ...rest) => {
    if (part.name !== 'content') return attach(part, ...rest)
    contents++
    const binding = attach(part, ...rest)
    return { ...binding, detach: all(binding.detach, () => contents--) }
  }
  return engine
}
