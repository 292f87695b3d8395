import { drawers } from '@drawer/dom'
import './page.css'

const query = new URLSearchParams(location.search)

/** The kit's widget to put in the drawer, the one to open the drawer from, and the kind of drawer. */
export const { inside, from, variant } = Object.fromEntries(query)

export const options = {
  motion: { duration: 80 },
  ...{
    'snap points': { snapPoints: ['500px', '600px'] },
    'non-modal': { modal: false },
    right: { direction: 'right' },
  }[variant],
}

export const labels = Array.from({ length: 30 }, (_, index) => `Option ${index}`)

/** What the user has picked or pressed, and each `onOpenChange` as the harness reads it. */
window.stage = { chosen: [], log: [], closeDrawer: drawers.closeAll }
export const choose = (value) => void stage.chosen.push(String(value))
export const logOpenChange = (open) => void stage.log.push({ type: 'openChange', open })
