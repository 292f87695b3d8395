const pages = import.meta.glob('./pages/*.{js,jsx}')
const name = location.search.slice(1)

const { mount } = await (pages[`./pages/${name}.js`] ?? pages[`./pages/${name}.jsx`])()
mount(document.querySelector('#app'))
