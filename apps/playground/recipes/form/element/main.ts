import '@drawer/dom/theme.css'
import '@drawer/element'

const saved = document.querySelector('#saved')!
const input = document.querySelector('input')!
const editor = document.querySelector('drawer-sheet')!
const question = document.querySelectorAll('drawer-sheet')[1]!

const ask = () =>
  new Promise((resolve) => {
    question.addEventListener(
      'closed',
      ({ detail }) => resolve(detail.result),
      { once: true },
    )
    question.show()
  })

editor.addEventListener('openchange', async (event) => {
  if (event.detail.open) input.value = saved.textContent
  if (event.detail.open || input.value === saved.textContent) return
  event.preventDefault()
  if (await ask()) editor.open = false
})

input.form!.addEventListener('submit', (event) => {
  event.preventDefault()
  saved.textContent = input.value
  editor.open = false
})
