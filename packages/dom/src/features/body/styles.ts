import { body, header, layer, rule, styled } from '../../platform/css'

export const bodyStyles = () =>
  layer(
    // Unless Body is a stacking context, Chromium sorts each of its rows against a moving Footer on every frame.
    rule(body, 'isolation:isolate;flex:1 1 auto;min-height:0;overflow:auto;overscroll-behavior:contain'),
    rule(`${body}[data-scrollable=false]`, 'overflow:hidden!important'),
    rule(body + styled, 'padding:var(--drawer-padding,16px)'),
    rule(`${header}+${body}${styled}`, 'padding-top:0'),
  )
