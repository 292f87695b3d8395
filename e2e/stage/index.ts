import { drawers as allDrawers } from '@drawer/dom'
import { StageDrawer } from './drawer.ts'
import { decode } from './encoding.ts'
import { buildPage } from './page.ts'

const portalsOf = (drawers = []) => drawers.flatMap((drawer) => [drawer.portal, ...portalsOf(drawer.drawers)])
const frame = () => new Promise(requestAnimationFrame)

/** Plays the scenario in the URL with a fixture's `mount`, and gives tests `window.stage`. */
export function start(mount) {
  const json = new URLSearchParams(location.search).get('scenario')
  const { page = {}, drawers = [{}] } = decode(JSON.parse(json ?? '{}'))

  const stage = (window.stage = {
    drawers: {},
    log: [],
    clicks: [],
    updates: 0,
    open: allDrawers.open,
    async run(id, method, args) {
      stage.drawers[id][method](...decode(args))
      await frame()
    },
  })

  // On the window: a listener on the document would make iOS send clicks that an app without one never gets.
  window.addEventListener('click', (event) => {
    const [{ id }] = event.composedPath()
    if (id) stage.clicks.push(id)
  })

  stage.ready = buildPage(page, portalsOf(drawers)).then(async ({ target, containers, setCss }) => {
    const roots = drawers.map((spec) => new StageDrawer(spec, stage, containers))
    stage.restyle = () => setCss(Object.values(stage.drawers).reduce((css, drawer) => css + drawer.css, ''))
    stage.restyle()
    stage.mount = async () => void (stage.unmount = await mount(target, roots, { strict: !!page.strict }))
    if (page.mounted !== false) await stage.mount()
    // Chromium drops input until a page has drawn.
    await frame()
    await frame()
  })
}
