import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import solid from 'vite-plugin-solid'
import { sourceAliases } from '../tooling/aliases.ts'
import { sourceBuild } from '../tooling/builds.ts'

export default defineConfig({
  root: import.meta.dirname,
  logLevel: 'error',
  resolve: { alias: sourceAliases },
  oxc: { jsx: { runtime: 'automatic' } },
  plugins: [sourceBuild('default'), vue(), svelte({ configFile: false }), solid({ include: /solid\.tsx$/ })],
  // With PROFILE=1 it is not minified, so that a profile names its functions.
  build: { target: 'esnext', minify: !process.env.PROFILE },
  preview: { host: '127.0.0.1', port: 0 },
})
