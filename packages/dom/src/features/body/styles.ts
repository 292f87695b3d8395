import { body, header, layer, rule, styled } from '../../platform/css'

export const bodyStyles = () =>
  layer(
    rule(body, 'flex:1 1 auto;min-height:0;overflow:auto;overscroll-behavior:contain'),
    rule(`${body}[data-scrollable=false]`, 'overflow:hidden!important'),
    rule(body + styled, 'padding:var(--drawer-padding,16px)'),
    rule(`${header}+${body}${styled}`, 'padding-top:0'),
  )
