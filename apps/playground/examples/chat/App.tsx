import { Drawer } from '@drawer/react'
import { useState } from 'react'
import { Icon } from '../shared/Icon'
import { history } from './history'
import './chat.css'

export default function App() {
  const [messages, setMessages] = useState(history)

  function send(form: FormData) {
    const text = String(form.get('text')).trim()
    if (text) setMessages([...messages, { text, mine: true }])
  }

  return (
    <main className="page centred">
      <h1>Need a hand?</h1>
      <p>The field stays on the screen’s edge, and above the keyboard.</p>
      <Drawer.Root snapPoints={[0.6, 0.94]}>
        <Drawer.Trigger className="button">Open chat</Drawer.Trigger>
        <Drawer.Portal>
          <Drawer.Overlay />
          <Drawer.Content>
            <Drawer.Handle />
            <Drawer.Header>
              <Drawer.Title>Bike workshop</Drawer.Title>
              <Drawer.Close aria-label="Close" />
            </Drawer.Header>
            <Drawer.Body className="chat" tabIndex={0}>
              <div role="log" aria-label="Messages">
                {messages.map(({ text, mine }, index) => (
                  <p key={index} className={mine ? 'mine' : undefined}>
                    {text}
                  </p>
                ))}
              </div>
            </Drawer.Body>
            <Drawer.Footer>
              <form className="bar" action={send}>
                <input
                  name="text"
                  className="field"
                  aria-label="Message"
                  placeholder="Message"
                  autoComplete="off"
                  enterKeyHint="send"
                />
                <button className="button accent round" aria-label="Send">
                  <Icon name="arrow" />
                </button>
              </form>
            </Drawer.Footer>
          </Drawer.Content>
        </Drawer.Portal>
      </Drawer.Root>
    </main>
  )
}
