import { readFileSync } from 'node:fs'
import { compile, compileModule } from 'svelte/compiler'

const svelte = {
  name: 'svelte',
  setup(build) {
    build.onLoad({ filter: /\.svelte(\.js)?$/ }, ({ path }) => {
      const compiler = path.endsWith('.js') ? compileModule : compile
      return { contents: compiler(readFileSync(path, 'utf8'), { filename: path }).js.code }
    })
  },
}

/** The esbuild options by which the built packages are measured: an app's production build, less its framework. */
export const asInAnApp = {
  format: 'esm',
  external: ['react', 'react-dom', 'vue', 'svelte', 'solid-js'],
  define: { 'process.env.NODE_ENV': '"production"' },
  plugins: [svelte],
  // Otherwise the workspace's `paths` lead from a built package to its siblings' sources.
  tsconfigRaw: {},
}
