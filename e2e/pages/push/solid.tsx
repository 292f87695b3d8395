import { Drawer } from '@drawer/solid'
import { createContext, For, useContext } from 'solid-js'
import { render } from 'solid-js/web'

export { pushDrawer } from '@drawer/solid'

const User = createContext('nobody')

export function Picker({ items, onRender, close, snapTo, expand }) {
  onRender?.({ close, snapTo, expand })
  return (
    <>
      <Drawer.Title>Colours</Drawer.Title>
      <For each={items}>{(item) => <button id={item} onClick={() => close(item)} textContent={item} />}</For>
      <button id="expand" onClick={expand} textContent="Expand" />
      <p id="user">{useContext(User)}</p>
    </>
  )
}

export const mountHost = (target) =>
  render(
    () => (
      <User.Provider value="Ada">
        <Drawer.Host />
      </User.Provider>
    ),
    target,
  )
