import { fileURLToPath } from 'node:url'

const base = fileURLToPath(new URL('.', import.meta.url))

/** By major version: the stylesheet that Tailwind builds for some classes, with its reset. */
export const tailwind = {
  async 3(classes) {
    const [{ default: postcss }, { default: plugin }] = await Promise.all([
      import('postcss'),
      import('tailwindcss3'),
    ])
    const processor = postcss(plugin({ content: [{ raw: classes }] }))
    return (await processor.process('@tailwind base; @tailwind utilities;', { from: undefined })).css
  },

  async 4(classes) {
    const { compile } = await import('@tailwindcss/node')
    const compiler = await compile('@import "tailwindcss";', { base, onDependency() {} })
    return compiler.build(classes.split(' '))
  },
}
