import { at, body, content, layer, rule, styled } from '../../platform/css'

const views = '[data-drawer-views]'
const view = '[data-drawer-view]'
const back = '[data-drawer-back]'
const aside = `${view}:not([data-active])`
const column = 'display:flex;flex-direction:column;flex:1 1 auto;min-height:0;border-radius:inherit'

const mechanics = () => [
  // Clipped, so that a view on its way in or out gives nothing more to scroll.
  rule(views, `${column};position:relative;overflow-x:clip`),
  rule(view, `${column};box-sizing:border-box;outline:0`),
  rule(
    `${view}:not([data-drawer-body],:has(${body}),${body} *)`,
    'overflow:auto;overscroll-behavior:contain',
  ),
  rule(`${view}[hidden]`, 'display:none!important'),
  // Out of sight, it lies above the others: what overflows that way cannot be scrolled to.
  rule(aside, 'position:absolute!important;inset:auto 0 100%;max-height:100dvh'),
  rule(`${aside}:not([data-sliding])`, 'visibility:hidden!important'),
  rule(`${aside}[data-sliding]`, 'inset:0 0 auto'),
  rule(`${content}${at('top')} ${aside}[data-sliding]`, 'inset:auto 0 0'),
  rule(`[data-drawer-card]>${aside}[data-sliding]`, 'height:100%!important'),
  rule(`${back}[data-first]`, 'visibility:hidden'),
]

/** An empty Back is a chevron, beside the Title that follows it. */
const look = () => {
  const icon = `${back}${styled}:empty`
  return [
    rule(
      icon,
      'flex:none;display:grid;place-items:center;width:44px;height:44px;margin:-11px 0;margin-inline-start:-14px;' +
        'padding:0;border:0;border-radius:50%;background:none;color:inherit;cursor:pointer;outline-offset:-4px;float:left',
    ),
    rule(
      icon,
      'content:"";width:10px;height:10px;border:solid;border-width:0 0 2px 2px;border-radius:1px;' +
        'translate:2px;rotate:45deg',
      '::before',
    ),
    rule(`${icon}[data-rtl]`, 'float:right;scale:-1 1'),
  ]
}

export const viewStyles = () => layer(...mechanics(), ...look())
