import { shallowRef, type Component, type ComponentOptions } from 'vue'

/** What `defineAsyncComponent` returns. Vue has no public way to ask what it loads. */
type Lazy = { __asyncLoader?: () => Promise<Component>; __asyncResolved?: Component }

function declares(component: Component, name: string): boolean {
  const { props, mixins = [], extends: base } = component as ComponentOptions
  // A function that declares no props takes them all.
  if (typeof component === 'function' && !props) return true
  if (Array.isArray(props) ? props.includes(name) : props && name in props) return true
  return [...mixins, base].some((other) => other && declares(other, name))
}

/** Returns a test of whether a component takes a prop. One that it does not would land on its root element. */
export function useDeclaredProps(component: Component) {
  const { __asyncLoader: load, __asyncResolved: loaded } = component as Lazy
  const resolved = shallowRef(loaded ?? component)
  load?.().then(
    (inner) => (resolved.value = inner),
    // The component reports its own failure to load.
    () => {},
  )
  return (name: string) => declares(resolved.value, name)
}
