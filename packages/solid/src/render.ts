// This package calls Solid's components as functions. Compiled JSX would suit only a browser or only a server, while
// these calls suit both, so that one build serves everywhere.
import { createComponent, Show, type Accessor, type JSX } from 'solid-js'
import { SharedContext, type Shared } from './context'

type Keyed<Value> = { when: Value | undefined | false; keyed: true; children: (value: Value) => JSX.Element }

/** Renders afresh for each truthy value of `when`. */
export const show = <Value>(
  when: Accessor<Value | undefined | false>,
  render: (value: Value) => JSX.Element,
) =>
  createComponent(Show as (props: Keyed<Value>) => JSX.Element, {
    get when() {
      return when()
    },
    keyed: true,
    // Show calls only a function that names an argument.
    children: (value) => render(value),
  })

export const provide = (value: Shared, children: () => JSX.Element) =>
  createComponent(SharedContext.Provider, {
    value,
    get children() {
      return children()
    },
  })
