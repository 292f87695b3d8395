import '@drawer/dom/theme.css'
import { attachDrawer, pushDrawer } from '@drawer/dom'

const saved = document.querySelector('#saved')!
const input = document.querySelector('input')!
const template = document.querySelector('template')!
const discard = () => document.importNode(template.content, true)

const editor = attachDrawer(document.querySelector('#editor'), {
  async onOpenChange(open, { reason, cancel }) {
    if (open) input.value = saved.textContent
    // The reason is 'api' for the calls of close() below.
    if (open || reason === 'api' || input.value === saved.textContent) return
    cancel()
    const question = pushDrawer(
      discard,
      {},
      { direction: 'center', variant: 'dialog', handle: false },
    )
    if (await question.result) editor.close()
  },
})

input.form!.addEventListener('submit', (event) => {
  event.preventDefault()
  saved.textContent = input.value
  editor.close()
})
