// Each kind exports cases by name, which mount into the element that they are given.
const kinds = {
  react: () => import('./react.tsx'),
  vue: () => import('./vue.ts'),
  svelte: () => import('./svelte.svelte.ts'),
  solid: () => import('./solid/index.tsx'),
}

const query = new URLSearchParams(location.search)
window.options = { motion: { duration: 40, easing: 'linear' }, snapPoints: [0.5, 1] }
window.ready = kinds[query.get('kind')]().then((cases) =>
  cases[query.get('name')](document.body.appendChild(document.createElement('main'))),
)
