import { body, header, layer, rule, styled, wrapper } from '../../platform/css'

/** An icon that follows Header is in the corner, and takes no room. */
const bar = `:is(${header},${header}+[data-drawer-close]:empty)`

export const bodyStyles = () =>
  layer(
    // Unless Body is a stacking context, Chromium sorts each of its rows against a moving Footer on every frame.
    rule(body, 'isolation:isolate;flex:1 1 auto;min-height:0;overflow:auto;overscroll-behavior:contain'),
    rule(`${body}[data-scrollable=false]`, 'overflow:hidden!important'),
    rule(body + styled, 'padding:var(--drawer-padding,16px)'),
    rule([`${bar}+${body}${styled}`, `${bar}+${wrapper} ${body}${styled}:first-child`], 'padding-top:0'),
    rule(wrapper, 'flex:1 1 auto;min-width:0;min-height:0'),
    rule('[data-drawer-column]', 'display:flex;flex-direction:column'),
    rule('[data-drawer-forced]', 'display:flex!important'),
  )
