import preact from '@preact/preset-vite'

const noReact = {
  name: 'no-react',
  load(id) {
    if (/node_modules\/react(-dom)?\//.test(id)) this.error(`React's ${id} is in the bundle.`)
  },
}

export default { plugins: [preact(), noReact] }
