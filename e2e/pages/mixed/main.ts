import { mount as react } from '../../fixtures/react/index.tsx'
import { mount as solid } from '../../fixtures/solid/index.tsx'
import { mount as svelte } from '../../fixtures/svelte/index.ts'
import { mount as vue } from '../../fixtures/vue/index.ts'
import { start } from '../../stage/index.ts'

const frameworks = { react, solid, svelte, vue }

// Each drawer is an app of its own, in the framework that its id names.
start((target, drawers, options) => {
  for (const drawer of drawers)
    frameworks[drawer.id](target.appendChild(document.createElement('div')), [drawer], options)
})
