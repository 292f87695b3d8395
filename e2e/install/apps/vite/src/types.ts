// An import that fails to resolve inside a declaration file becomes `any` in silence, so each entry must refuse a mistake.
import { createDrawer } from '@drawer/core'
import { attachDrawer } from '@drawer/dom'
import '@drawer/dom/theme.css'
import '@drawer/element'
import { renderShadow } from '@drawer/element/ssr'
import { Drawer as ReactDrawer } from '@drawer/react'
import { Drawer as Vaul } from '@drawer/react/vaul'
import { Drawer as SolidDrawer } from '@drawer/solid'
import { Drawer as SvelteDrawer } from '@drawer/svelte'
import { Drawer as VueDrawer } from '@drawer/vue'
import type { ComponentProps as ReactProps } from 'react'
import type { ComponentProps as SolidProps } from 'solid-js'
import type { ComponentProps as SvelteProps } from 'svelte'

const takesDirection = <Options extends { direction?: unknown } | undefined>(
  ...proof: 'up' extends NonNullable<Options>['direction']
    ? [never]
    : 'left' extends NonNullable<Options>['direction']
      ? []
      : [never]
) => proof

takesDirection<Parameters<typeof createDrawer>[0]>()
takesDirection<Parameters<typeof attachDrawer>[1]>()
takesDirection<Parameters<typeof renderShadow>[0]>()
takesDirection<HTMLElementTagNameMap['drawer-sheet']>()
takesDirection<ReactProps<typeof ReactDrawer.Root>>()
takesDirection<ReactProps<typeof Vaul.Root>>()
takesDirection<InstanceType<typeof VueDrawer.Root>['$props']>()
takesDirection<SvelteProps<typeof SvelteDrawer.Root>>()
takesDirection<SolidProps<typeof SolidDrawer.Root>>()
// @ts-expect-error: this is what a lost type would look like.
takesDirection<{ direction: string }>()
