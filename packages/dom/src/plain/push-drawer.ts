import { refuse } from '@drawer/core/internal'
import { openEntry } from '../push/entry'
import type { PushArguments, PushedDrawer, ResultOf } from '../push/types'
import { all, nothing } from '../platform/undo'
import { findInner, INNER_PARTS } from './find-parts'
import { bindMarkup } from './markup'

/**
 * Opens a drawer from any code, around the element that `render` returns. `render` gets the props, and `id`,
 * `close`, `snapTo`, `snapToIndex` and `expand`. Parts inside the element are found by their `data-drawer-*` attributes.
 *
 * @example const colour = await pushDrawer(picker, { items }).result
 */
export function pushDrawer<Props extends object>(
  render: (props: Props) => Element | DocumentFragment,
  ...[props, options]: PushArguments<NoInfer<Props>>
): PushedDrawer<ResultOf<Props>> {
  if (typeof render !== 'function') refuse('what is pushed', render, 'a function that returns an element')
  let unmount = nothing
  const entry = openEntry(render, props, options, () => unmount())
  const { driver } = entry
  const { container, variant, unstyled, label, className, handle = true } = entry.options

  function mount(rendered: Element | DocumentFragment) {
    const target = driver.portalTarget(container)
    const [overlay, content] = [document.createElement('div'), document.createElement('div')]
    if (label) content.setAttribute('aria-label', label)
    if (className) content.className = className
    if (entry.style) content.style.cssText = entry.style
    if (handle) content.appendChild(document.createElement('button')).setAttribute('data-drawer-handle', '')
    content.append(rendered)
    target.append(overlay, content)
    const markup = bindMarkup(driver, {
      owner: content,
      outer: [],
      parts: () => [
        ['overlay', overlay],
        ['content', content, { variant, unstyled }],
        ...findInner(content, INNER_PARTS),
      ],
    })
    unmount = all(() => [overlay, content].forEach((layer) => layer.remove()), markup.stop)
  }

  try {
    const rendered = render(entry.props as Props)
    if (!(rendered as Partial<Element> | null)?.append)
      refuse('what a pushed function returns', rendered, 'an element')
    // `media` may have refused it.
    if (driver.state.open) mount(rendered)
  } catch (error) {
    entry.abandon()
    throw error
  }
  return entry.pushed as PushedDrawer<ResultOf<Props>>
}
