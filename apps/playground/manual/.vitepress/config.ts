import { defineConfig } from 'vitepress'
import { FRAMEWORK_KEY } from '../../frame/frameworks.ts'
import { manualMarkdown } from '../markdown.ts'
import { docs, readContents, readPage, slugify, summary } from '../pages.ts'

export default defineConfig({
  title: 'Drawer',
  description: summary,
  lang: 'en',
  // Every address is relative, so one build works wherever it is put.
  base: './',
  srcDir: docs,
  outDir: '../dist/manual',
  cacheDir: '../node_modules/.vitepress',
  head: [
    ['link', { rel: 'icon', href: '../icon.svg' }],
    // Before the first paint, so that a page never shows another framework's code first.
    [
      'script',
      {},
      `try{document.documentElement.dataset.framework=localStorage['${FRAMEWORK_KEY}']??''}catch{}`,
    ],
  ],
  markdown: {
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
    anchor: { slugify },
    config: manualMarkdown,
  },
  transformPageData({ relativePath, frontmatter }) {
    // A recipe runs where the outline would be.
    if (readPage(relativePath.replace(/\.md$/, '')).includes('](../apps/playground/recipes/'))
      Object.assign(frontmatter, { aside: false, pageClass: 'has-recipe' })
  },
  themeConfig: {
    // A target keeps the manual's router from taking the link for one of its own.
    nav: [{ text: 'Examples', link: '../index.html', target: '_self' }],
    sidebar: readContents().map(({ title, pages }) => ({
      text: title,
      items: pages.map(({ title, name }) => ({ text: title, link: `/${name}.html` })),
    })),
    search: { provider: 'local', options: { detailedView: true } },
    outline: [2, 3],
  },
})
