import { toast, Toaster } from 'react-hot-toast'
import { start } from './react-app'
import { choose } from './shared'

const message = (
  <>
    <span>Saved</span> <button onClick={() => choose('Undo')}>Undo</button>
  </>
)

start({
  Chrome: Toaster,
  widgets: { toast: () => <button onClick={() => toast(message, { duration: Infinity })}>Toast</button> },
})
