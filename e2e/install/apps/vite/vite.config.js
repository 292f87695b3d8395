import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import solid from 'vite-plugin-solid'

export default {
  plugins: [vue(), svelte({ configFile: false }), solid({ include: '**/solid.jsx' })],
  // As a file, the script-tag build is loaded just as it was packed.
  build: { assetsInlineLimit: 0 },
}
