// "Check this device". It uses no framework, whose own listeners would hide some of a phone's faults.
import '@drawer/dom/theme.css'
import '../examples/shared/ui.css'
import './check.css'
import { followScheme } from '../frame/scheme'
import { attempt } from './attempt'
import { byId, make } from './elements'
import { gestureTasks } from './gesture-tasks'
import { copy, report, summary } from './report'
import { loadResults, saveResults, type Results } from './results'
import { systemTasks } from './system-tasks'
import type { Outcome, Task } from './task'

const tasks = [...gestureTasks, ...systemTasks]
const unavailable = tasks.flatMap(({ title, unavailable: note }) =>
  note ? [[title, { verdict: 'skipped', note }]] : [],
)
const freshResults = () => Object.fromEntries(unavailable) as Results
const nextTask = () => tasks.find(({ title }) => !results[title])

let results = { ...loadResults(), ...freshResults() }
let current = nextTask()
let attempting = false

function taskRow(task: Task) {
  const { verdict = 'to do', note = '' } = results[task.title] ?? {}
  const mark = Object.assign(make('span', 'mark'), { role: 'img', ariaLabel: verdict })
  const row = make('button', 'row', mark, make('span', 'grow', task.title, make('small', '', note)))
  row.dataset.verdict = verdict
  row.toggleAttribute('disabled', !!task.unavailable)
  if (task === current) row.ariaCurrent = 'step'
  row.addEventListener('click', () => show(task))
  return row
}

/** Shows a task, or the report, under a line on what has just happened. */
function show(task: Task | undefined, verdict = '', message = '') {
  current = task
  const done = tasks.filter(({ title }) => results[title]).length
  Object.assign(byId('progress'), { max: tasks.length, value: done })
  Object.assign(byId('outcome'), { textContent: message }).dataset.verdict = verdict
  byId('tasks').replaceChildren(...tasks.map(taskRow))
  byId('task').hidden = !task
  byId('end').hidden = !!task
  if (task) {
    byId('task-count').textContent = `Task ${tasks.indexOf(task) + 1} of ${tasks.length}`
    byId('task-title').textContent = task.title
    byId('task-text').textContent = task.text
  } else {
    byId('end-title').textContent = summary(tasks, results)
    byId<HTMLTextAreaElement>('report').value = report(tasks, results)
  }
  scrollTo(0, 0)
}

function conclude(task: Task, outcome: Outcome) {
  if (outcome.verdict === 'again') return show(task, 'again', `Once more. ${outcome.note}`)
  results[task.title] = outcome
  saveResults(results)
  show(nextTask(), outcome.verdict, `${task.title}: ${outcome.verdict}. ${outcome.note}`)
  if (!current) byId('copy').focus({ preventScroll: true })
}

const actions = {
  async start() {
    const task = current!
    attempting = true
    conclude(task, await attempt(task).finally(() => (attempting = false)))
  },
  skip: () => conclude(current!, { verdict: 'skipped', note: 'Not tried.' }),
  restart() {
    saveResults((results = freshResults()))
    show(nextTask())
    byId('start').focus({ preventScroll: true })
  },
  async copy() {
    if (await copy(byId('report'))) show(undefined, 'passed', 'The report is copied.')
    else show(undefined, 'again', 'This browser would not copy it. Select the text, and copy that.')
  },
}

// The page is live again during an exit, before the attempt has ended.
for (const [id, act] of Object.entries(actions)) byId(id).addEventListener('click', () => attempting || act())

followScheme()
byId('no-touch').hidden = navigator.maxTouchPoints > 0
show(current)
