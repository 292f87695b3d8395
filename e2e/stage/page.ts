import { build, element } from './blocks.ts'

const bar = (edge) => ({
  id: `${edge}-bar`,
  text: `Fixed ${edge} bar`,
  style: `position: fixed; ${edge}: 0; left: 0; right: 0; height: 40px; background: #ddd`,
})

const defaultBlocks = [{ tag: 'button', id: 'page-button', text: 'On the page' }]

/** Builds the page behind the drawers. Returns where to mount them and the places to portal them to. */
export async function buildPage(page, portals) {
  const { height, bars, background, dir, shadow, scrollY, blocks = defaultBlocks } = page
  if (dir) document.documentElement.dir = dir

  // Sticky, so that Triggers can be reached at any scroll position.
  const host = element({ id: 'app', style: height && 'position: sticky; top: 60px' })
  const main = element({
    tag: 'main',
    id: 'page',
    attrs: background ? { 'data-drawer-background': '' } : {},
    style: `box-sizing: border-box; padding: 60px 40px; min-height: ${height ? `${height}px` : '100vh'}; background: #fff`,
    children: [{ tag: 'h1', text: 'The page' }],
  })
  main.append(host, ...build(blocks), ...build(bars ? [bar('top'), bar('bottom')] : []))
  document.body.append(main)

  const containers = {}
  let target = host
  if (shadow) {
    containers.shadow = host.attachShadow({ mode: 'open' })
    target = containers.shadow.appendChild(element({}))
  }
  const box = 'left: 40px; top: 280px; width: 300px; height: 400px'
  if (portals.includes('container') || portals.includes('#container')) {
    const style = page.container ?? `position: absolute; ${box}; background: #eee`
    containers.container = main.appendChild(element({ id: 'container', style }))
  }
  if (portals.includes('iframe')) {
    const attrs = { title: 'Frame', srcdoc: '<!doctype html><html lang="en"><title>Frame</title><body>' }
    const frame = element({
      tag: 'iframe',
      id: 'frame',
      attrs,
      style: `position: absolute; ${box}; border: 0`,
    })
    await new Promise((resolve) => main.appendChild(frame).addEventListener('load', resolve))
    containers.iframe = frame.contentDocument.body
  }

  const sheets = [document, containers.shadow, containers.iframe?.ownerDocument]
    .filter(Boolean)
    .map((root) => {
      const sheet = new (root.defaultView ?? window).CSSStyleSheet()
      root.adoptedStyleSheets = [sheet]
      return sheet
    })
  const setCss = (css) => {
    for (const sheet of sheets)
      sheet.replaceSync(`body { margin: 0; font: 16px sans-serif } ${css} ${page.css ?? ''}`)
  }
  setCss('')
  if (scrollY) scrollTo(0, scrollY)
  return { target, containers, setCss }
}
