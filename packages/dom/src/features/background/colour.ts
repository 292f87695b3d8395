import { borrowAttribute, borrowStyles } from '../../platform/borrow'
import { afterPaint, CAPTURE, listen, nextFrame } from '../../platform/events'
import { ancestry, styleOf, viewOf } from '../../platform/tree'
import { all, nothing, type Undo } from '../../platform/undo'

const TRANSPARENT = 'rgba(0, 0, 0, 0)'

/** A colour that is fading cannot be read, and one that is only taken off to be read must not be seen to fade. */
function endFade(element: HTMLElement) {
  for (const fade of element.getAnimations?.() ?? [])
    if ((fade as CSSTransition).transitionProperty === 'background-color') fade.finish()
}

/**
 * Gives a see-through page the colour that showed through it, while what is behind it turns dark. That colour is then
 * hidden, so it is read again at each sign that the theme has changed.
 */
export function keepColour(page: HTMLElement, darkens: boolean): Undo {
  const { documentElement, head, body } = page.ownerDocument
  const view = viewOf(page)
  const chain = ancestry(page)
  let undo = nothing
  let cancel = nothing
  let seen = { inline: '', text: '' }

  function read() {
    undo()
    chain.forEach(endFade)
    const colours = chain.map((element) => styleOf(element).backgroundColor)
    const shown = colours.find((colour) => colour !== TRANSPARENT) ?? 'Canvas'
    undo = all(
      colours[0] === TRANSPARENT && borrowStyles(page, { 'background-color': shown }),
      ...[documentElement, body].map(
        (element) => darkens && borrowAttribute(element, 'data-drawer-backdrop'),
      ),
    )
    chain.forEach(endFade)
    seen = { inline: page.style.backgroundColor, text: styleOf(page).color }
    observer.takeRecords()
  }

  /** The drawer itself writes to these elements as it opens and moves. */
  const mayBeTheme = ({ target, attributeName }: MutationRecord) =>
    target === page && attributeName === 'style'
      ? page.style.backgroundColor !== seen.inline
      : !/^(inert|aria-|data-drawer)/.test(attributeName!)

  let frame: Undo | undefined
  const readSoon = () => (frame ??= nextFrame(view, () => ((frame = undefined), read())))
  const observer = new view.MutationObserver((records) => records.some(mayBeTheme) && readSoon())
  for (const element of chain) observer.observe(element, { attributes: true })
  observer.observe(head, { attributes: true, childList: true, characterData: true, subtree: true })
  const scheme = view.matchMedia?.('(prefers-color-scheme: dark)')

  // Rules that a script swaps in place leave no trace in the DOM, but they come of a click and colour the text.
  function onClick() {
    cancel()
    cancel = afterPaint(view, () => styleOf(page).color !== seen.text && read())
  }

  read()
  return all(
    () => undo(),
    () => cancel(),
    () => frame?.(),
    () => observer.disconnect(),
    !!scheme && 'addEventListener' in scheme && listen(scheme, 'change', readSoon),
    listen(head, 'load', readSoon, CAPTURE),
    listen(view, 'click', onClick, CAPTURE),
  )
}
