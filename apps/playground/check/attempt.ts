import { attachDrawer, type OpenChangeReason } from '@drawer/dom'
import { byId, make } from './elements'
import { look, observe, type Look, type Stroke } from './observe'
import { again, judged, SHARE, type Outcome, type Task } from './task'

const EXIT_LIMIT_MS = 1000

const rows = (count: number) =>
  Array.from({ length: count }, (_, index) => make('div', 'row', `Row ${index + 1}`))

function makeSheet({ title, text, body }: Task) {
  const sheet = document.importNode(
    byId<HTMLTemplateElement>('sheet').content.firstElementChild as HTMLElement,
    true,
  )
  const part = (name: string) => sheet.querySelector(`[data-drawer-${name}]`)!
  part('title').textContent = title
  part('description').textContent = text
  if (body === 'form')
    part('body').append(make('label', 'label', 'Your favourite dish', make('input', 'field')))
  else part('body').append(...rows(body === 'list' ? 60 : 3))
  return { sheet: document.body.appendChild(sheet), list: part('body') }
}

/** Opens a fresh drawer for a task. Resolves once that has been judged and the drawer has gone. */
export async function attempt(task: Task): Promise<Outcome> {
  const { sheet, list } = makeSheet(task)
  const watching = new AbortController()
  const { signal } = watching
  const before = look(sheet)
  const earlier: Look[] = []
  let closedBy: OpenChangeReason | undefined
  let wentBack = false

  // An entry of its own, so that a Back that the drawer misses does not take the page away.
  if (task.guardsHistory && history.state !== 'guard') history.pushState('guard', '')

  const drawer = attachDrawer(sheet, {
    snapPoints: [SHARE],
    ...task.options,
    onOpenChange: (_, { reason }) => (closedBy = reason),
    onDragStart: hurry,
  })
  /** A task may slow the entrance, and what follows need not wait as long. */
  function hurry() {
    drawer.setOptions({ motion: undefined })
  }
  drawer.open()
  list.scrollTop = task.listScroll ?? 0

  const outcome = await new Promise<Outcome>((resolve) => {
    function judge(now: Look, stroke?: Stroke) {
      const outcome = task.judge({ before, earlier, now, stroke, closedBy, wentBack })
      earlier.push(now)
      if (outcome || !now.open) resolve(outcome ?? again('The drawer closed before the task was done.'))
    }
    function onBack() {
      wentBack = true
      judge(look(sheet))
    }
    const giveUp = () => resolve(judged(false, 'Reported by the person, not measured.'))
    observe(sheet, judge, signal)
    addEventListener('popstate', onBack, { signal })
    sheet.querySelector('[data-give-up]')!.addEventListener('click', giveUp)
  })
  watching.abort()

  hurry()
  drawer.close()
  // With a limit, since the drawer under test may be one that cannot close.
  await Promise.race([
    Promise.allSettled(sheet.getAnimations().map(({ finished }) => finished)),
    new Promise((resolve) => setTimeout(resolve, EXIT_LIMIT_MS)),
  ])
  drawer.destroy()
  sheet.remove()
  return outcome
}
