import { defineStyles } from '@drawer/dom/internal'

// Outside any layer, and as specific as vaul's rules: apps' CSS has been written to win or lose against those.
const rules = [
  // A transition would make these trail the finger.
  '[data-vaul-drawer],[data-vaul-overlay]{transition:none}',
  '[data-vaul-animate=false]{animation:none!important}',
  '[data-vaul-custom-container=true]::after{content:none}',
  // Content takes focus, where vaul's did not.
  ':where([data-vaul-drawer]:focus){outline:none}',
  '[data-vaul-handle]{position:relative;display:block;width:32px;height:5px;margin-inline:auto;' +
    'border-radius:1rem;background:#e2e2e4;opacity:.7}',
  '[data-vaul-handle]:is(:hover,:active){opacity:1}',
  '[data-vaul-handle-hitarea]{position:absolute;inset:50% auto auto 50%;translate:-50% -50%;' +
    'width:max(100%,2.75rem);height:max(100%,2.75rem)}',
]

export const vaulStyles = /* @__PURE__ */ defineStyles(() => rules.join(''))
