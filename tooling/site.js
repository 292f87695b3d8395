// Usage: npm run site -- [folder]
import { join, resolve } from 'node:path'
import { buildSite, playground } from './build-site.js'

const folder = resolve(process.argv[2] ?? join(playground, 'dist'))
await buildSite(folder)
console.log(`The site is in ${folder}. Serve that folder from any path.`)
