import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { sourceAliases } from './tooling/aliases.ts'
import { sourceBuild } from './tooling/builds.ts'

const react18 = {
  find: /^(react|react-dom|@testing-library\/react)(\/.*)?$/,
  replacement: `${fileURLToPath(new URL('tooling/react-18/node_modules', import.meta.url))}/$1$2`,
}

const project = (name: string, include: string, environment: string, alias: (typeof react18)[] = []) => ({
  plugins: [sourceBuild('development')],
  resolve: { alias: [...sourceAliases, ...alias] },
  test: { name, include: [include], environment, testTimeout: 60_000 },
})

export default defineConfig({
  test: {
    projects: [
      project('node', 'packages/*/test/**/!(*.dom).test.{ts,tsx}', 'node'),
      {
        ...project('default-build', 'packages/core/test/{drawer,properties,throwing}.test.ts', 'node'),
        plugins: [sourceBuild('default')],
      },
      project('manual', 'apps/playground/manual/*.test.js', 'node'),
      // Users test their own apps in these two.
      project('jsdom', 'packages/*/test/**/*.dom.test.{ts,tsx}', 'jsdom'),
      project('happy-dom', 'packages/*/test/**/*.dom.test.{ts,tsx}', 'happy-dom'),
      project('react-18', 'packages/react/test/{*.dom,vaul/vaul}.test.tsx', 'jsdom', [react18]),
    ],
  },
})
