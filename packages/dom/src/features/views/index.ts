// Screens inside one drawer. `navigator.ts` keeps the path, an adapter renders the views in it, and `screens.ts` shows them.
import type { Drawer, Feature, Part } from '../../contract'
import { withStyles } from '../../platform/stylesheets'
import { ancestry, styleOf } from '../../platform/tree'
import { navigatorOf } from './navigator'
import { showScreens } from './screens'
import { viewStyles } from './styles'

export { navigatorOf, type Navigator } from './navigator'
export { checkViewsOptions } from './path'

/** The name of the drawer's own View that an element is inside. */
function viewAround(drawer: Drawer, element: HTMLElement | undefined) {
  const around = ancestry(element).slice(1)
  return drawer.attached('view').find((view) => around.includes(view.element))?.options.name
}

const screens: Feature = { when: ({ parts }) => parts.views, start: showScreens }

export const viewsPart = /* @__PURE__ */ withStyles<Part>(viewStyles, {
  name: 'views',
  features: [screens],
  // The Title, Body and Footer of a view that does not show are not the drawer's.
  setsAside(drawer, element) {
    const name = viewAround(drawer, element)
    return name !== undefined && name !== navigatorOf(drawer).active()
  },
})

export const viewPart: Part = {
  name: 'view',
  attributes(drawer, { name }, _, element) {
    const navigator = navigatorOf(drawer)
    const isActive = name === navigator.active()
    return {
      'data-drawer-view': name || true,
      'data-active': isActive,
      'data-sliding': navigator.isSliding(name!),
      tabindex: '-1',
      // Not in a first render: React 18 and 19 want different values for it.
      inert: !!element && !isActive,
      // Markup that no framework renders cannot be unmounted.
      hidden: !navigator.isMounted(name!),
    }
  },
}

export const nextPart: Part = {
  name: 'next',
  attributes: () => ({ type: 'button' }),
  press(drawer, { to }) {
    navigatorOf(drawer).push(to!, 'next')
    // Even if a parent agrees only later, this is the button to come back to.
    drawer.refresh()
  },
}

export const backPart: Part = {
  name: 'back',
  attributes(drawer, _, __, element) {
    const { path } = navigatorOf(drawer).views
    const name = viewAround(drawer, element)
    return {
      type: 'button',
      'aria-label': !!element && !element.textContent?.trim() && 'Back',
      'data-first': !!element && (name === undefined ? path.length < 2 : path.lastIndexOf(name) === 0),
      'data-rtl': !!element && !element.hasChildNodes() && styleOf(element).direction === 'rtl',
    }
  },
  press: (drawer) => void navigatorOf(drawer).pop('back'),
}
