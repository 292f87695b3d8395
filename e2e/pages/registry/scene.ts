// What a test asks of the Svelte and Vue pages, and what it hears from them.
const query = new URLSearchParams(location.search)

export const scene = { root: {}, content: {}, refuse: [], rows: 2, ...JSON.parse(query.get('scene')) }

window.heard = []

export const hear =
  (name) =>
  (...values) =>
    void window.heard.push([name, ...values])

/** A handler that notes its event's target, and prevents the event if the scene says so. */
export const judge = (name) => (event) => {
  hear(name)(event.target.dataset.slot)
  if (scene.refuse.includes(name)) event.preventDefault()
}
