import { fileURLToPath } from 'node:url'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import solid from 'vite-plugin-solid'
import { sourceAliases } from '../../tooling/aliases.ts'
import { sourceBuild } from '../../tooling/builds.ts'
import { llms } from './plugins/llms.ts'
import { manual } from './plugins/manual.ts'
import { sources } from './plugins/sources.ts'
import { registry } from './registry/plugin.ts'

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url))
const solidFiles = /\/(packages|(examples|recipes)\/\w+)\/solid\/.*\.tsx?$/

export default defineConfig(({ mode }) => ({
  base: './',
  appType: 'mpa',
  resolve: { alias: sourceAliases },
  plugins: [
    sourceBuild(mode === 'development' ? 'development' : 'default'),
    sources(here('examples')),
    registry(),
    manual(),
    llms(),
    react({ exclude: [solidFiles, /\/node_modules\//] }),
    vue(),
    svelte({ configFile: false }),
    solid({ include: solidFiles }),
  ],
  // Examples load on demand, and a dependency that is discovered late would reload the page.
  optimizeDeps: {
    noDiscovery: true,
    include: [
      '@dnd-kit/core',
      '@dnd-kit/sortable',
      '@tanstack/react-virtual',
      'react',
      'react-dom',
      'react-dom/client',
      'react-router',
      'vue',
      'xstate',
    ],
  },
  server: { warmup: { clientFiles: ['site/main.tsx', 'frame/main.ts', 'examples/map/App.tsx'] } },
  build: {
    rolldownOptions: {
      input: [
        'index.html',
        'example.html',
        'check.html',
        'recipe.html',
        'recipes/home-screen/index.html',
      ].map(here),
      checks: { pluginTimings: false },
    },
  },
}))
