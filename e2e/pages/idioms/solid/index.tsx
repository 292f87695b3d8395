import { createDrawer, Drawer, pushDrawer } from '@drawer/solid'
import { createContext, Show, useContext } from 'solid-js'
import { createMutable } from 'solid-js/store'
import { Portal, render } from 'solid-js/web'
import { listen, motion } from '../listen.ts'

const ThemeContext = createContext()
const Theme = () => <p id="theme">{useContext(ThemeContext)}</p>
const Button = (props) => <button {...props} class="fancy" />

function Note(props) {
  const theme = useContext(ThemeContext)
  return (
    <button id="note" onClick={() => props.close(theme)}>
      {props.text}
    </button>
  )
}

function App({ model }) {
  const follow = (name) => (value, details) => {
    listen(model)(value, details)
    if (!details.cancelled) model[name] = value
  }
  const own = createDrawer({
    motion,
    get snapPoints() {
      return model.snapPoints
    },
    onOpenChange: listen(model),
  })

  return (
    <>
      <Drawer.Root
        open={model.open}
        snapPoint={model.snapPoint}
        snapPoints={model.snapPoints}
        motion={motion}
        onOpenChange={follow('open')}
        onSnapPointChange={follow('snapPoint')}
      >
        <Drawer.Trigger
          as="a"
          role="button"
          tabindex="0"
          ref={window.refs.trigger}
          data-of="a"
          onClick={(event) => model.prevent && event.preventDefault()}
        >
          Open
        </Drawer.Trigger>
        <Drawer.Portal>
          <Drawer.Overlay data-of="a" />
          <Drawer.Content
            data-of="a"
            aria-label="Bound"
            style={`color: ${model.colour}`}
            keepMounted={model.keep}
          >
            <Drawer.Handle data-of="a" />
            <Drawer.Close as={Button} data-of="a" result={model.result}>
              Close
            </Drawer.Close>
            <Theme />
            <input aria-label="Draft" />
          </Drawer.Content>
        </Drawer.Portal>
      </Drawer.Root>

      <button ref={own.trigger} data-of="b">
        Open
      </button>
      <button ref={own.trigger} id="second-trigger">
        Open too
      </button>
      <Show when={own.portalTarget()} keyed>
        {(mount) => (
          <Portal mount={mount}>
            <div ref={own.content} data-of="b" aria-label="Own">
              <button
                ref={(element) => own.closeButton(element, () => ({ result: model.result }))}
                data-of="b"
              >
                Close
              </button>
            </div>
          </Portal>
        )}
      </Show>
      <Drawer.Host />
    </>
  )
}

export function mount(target, initial) {
  const model = createMutable(initial)
  render(
    () => (
      <ThemeContext.Provider value="dark">
        <App model={model} />
      </ThemeContext.Provider>
    ),
    target,
  )
  window.pushNote = () => pushDrawer(Note, { text: 'Pushed' }, { label: 'Note' })
  return model
}
