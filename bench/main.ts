import { element, labels, library } from './scene.ts'

const scenes = Object.entries(import.meta.glob('./scenes/*.{ts,tsx}'))
const { mount } = await scenes.find(([path]) => path.startsWith(`./scenes/${library}.`))[1]()

document
  .querySelector('#page')
  .append(element('main', '', ...labels(1000).map((label) => element('div', 'row', label))))
mount(document.querySelector('#app'))
