import type { ComponentType } from 'react'
import type { Component as SolidComponent } from 'solid-js'
import type { Component as SvelteComponent } from 'svelte'
import type { Component as VueComponent } from 'vue'

type Files<Export> = Record<string, () => Promise<Export>>
type Start = (target: HTMLElement) => Promise<void>

const nameOf = (path: string) => path.slice('../'.length, path.lastIndexOf('/'))

function each<App>(
  files: Files<App>,
  mount: (app: App, target: HTMLElement, name: string) => Promise<unknown>,
) {
  return Object.entries(files).map(([path, load]): [string, Start] => [
    nameOf(path),
    async (target) => void (await mount(await load(), target, nameOf(path))),
  ])
}

const scripts = import.meta.glob('../{examples,recipes}/**/main.ts')

/** How to start each example and recipe, by its folder. Each loads its own framework and no other. */
const starters = new Map([
  ...each(
    import.meta.glob<ComponentType>(['../{examples,recipes}/**/App.tsx', '!**/solid/App.tsx'], {
      import: 'default',
    }),
    async (App, target) => {
      const [{ createElement }, { createRoot }] = await Promise.all([
        import('react'),
        import('react-dom/client'),
      ])
      createRoot(target).render(createElement(App))
    },
  ),
  ...each(
    import.meta.glob<VueComponent>('../{examples,recipes}/**/App.vue', { import: 'default' }),
    async (App, target) => (await import('vue')).createApp(App).mount(target),
  ),
  ...each(
    import.meta.glob<SvelteComponent>('../{examples,recipes}/**/App.svelte', { import: 'default' }),
    async (App, target) => (await import('svelte')).mount(App, { target }),
  ),
  ...each(
    import.meta.glob<SolidComponent>('../{examples,recipes}/*/solid/App.tsx', { import: 'default' }),
    async (App, target) => {
      const { createComponent, render } = await import('solid-js/web')
      render(() => createComponent(App, {}), target)
    },
  ),
  ...each(
    import.meta.glob<string>('../{examples,recipes}/**/page.html', { import: 'default', query: '?raw' }),
    async (markup, target, name) => {
      // Out of sight until its script has run, as it would be had the two come together.
      target.style.visibility = 'hidden'
      target.innerHTML = markup
      await scripts[`../${name}/main.ts`]?.()
      target.removeAttribute('style')
    },
  ),
])

export async function start(kind: 'example' | 'recipe', name: string) {
  const app = document.getElementById('app')!
  const folder = `${kind}s/`
  document.title = `Drawer ${kind}: ${name}`
  const starter = starters.get(folder + name)
  if (starter) return starter(app)
  const names = [...starters.keys()].flatMap((key) =>
    key.startsWith(folder) ? key.slice(folder.length) : [],
  )
  app.textContent = `There is no ${kind} "${name}". Try one of: ${names.join(', ')}.`
}
