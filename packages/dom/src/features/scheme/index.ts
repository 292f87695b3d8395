import type { Feature } from '../../contract'
import { listen } from '../../platform/events'
import { ancestry, styleOf, viewOf } from '../../platform/tree'
import { all, follow } from '../../platform/undo'
import { chooseScheme } from './choose'

/** An app can be dark without saying so by `color-scheme`. This keeps its light text from landing on a white drawer. */
export const scheme: Feature = {
  when: ({ look }) => !look.unstyled,
  start(stage) {
    const { content } = stage
    const view = viewOf(content)
    const around = ancestry(content).slice(1)
    const choose = follow(() => chooseScheme(content, around[0]!))
    let known: string | undefined

    function look() {
      const { color, colorScheme } = styleOf(around[0]!)
      const before = known
      known = color + colorScheme
      choose(known + content.className)
      // Other features hold copies of Content's background.
      if (before && before !== known) stage.remeasure()
    }

    const observer = new view.MutationObserver(look)
    for (const element of around) observer.observe(element, { attributes: true })
    observer.observe(content, { attributeFilter: ['class'] })
    look()
    return {
      stop: all(
        choose,
        () => observer.disconnect(),
        listen(view.matchMedia?.('(prefers-color-scheme: dark)'), 'change', look),
        listen(content.ownerDocument, 'transitionend', look),
      ),
    }
  },
}
