import { createRoot } from 'react-dom/client'
import { calls, fixtures, Page } from '../../../packages/react/test/vaul/fixtures.tsx'

function mount(name, props) {
  const Fixture = fixtures[name]
  createRoot(document.getElementById('app')).render(
    <Page>
      <Fixture {...props} />
    </Page>,
  )
}

Object.assign(window, { mount, calls, part: (name) => document.querySelector(`[data-part="${name}"]`) })
