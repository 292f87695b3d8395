import type { Look } from './observe'
import { isTap } from './strokes'
import { again, judged, px, SHARE, type Task } from './task'

/** A browser's own bars come and go by less. */
const LEAST_KEYBOARD_PX = 140

const isLandscape = ({ width, height }: Look) => width > height

export const systemTasks: Task[] = [
  {
    title: 'The keyboard',
    text: 'Tap the field. Once the keyboard is up, tap Close.',
    body: 'form',
    options: { snapPoints: [] },
    judge({ before, earlier, now }) {
      const keyboard = ({ visibleHeight }: Look) => before.visibleHeight - visibleHeight
      const typing = [...earlier, now].findLast(
        (look) => look.fieldHidden !== undefined && keyboard(look) > LEAST_KEYBOARD_PX,
      )
      if (typing && typing.fieldHidden! > 1)
        return judged(false, `The keyboard hid the field by ${px(typing.fieldHidden!)}.`)
      if (now.open) return
      if (!typing) return again('No keyboard was seen. Wait a moment after it has come up.')
      const shift = Math.abs(now.pageScroll - before.pageScroll)
      return judged(
        shift <= 1,
        `The field was clear of a ${px(keyboard(typing))} keyboard, and the page moved ${px(shift)}.`,
      )
    },
  },
  {
    title: 'Tap outside',
    text: 'Tap the dimmed page above the drawer.',
    judge({ stroke, now }) {
      if (!stroke) return
      if (stroke.on !== 'outside' || !isTap(stroke)) return again('Tap the dimmed page, without sliding.')
      return judged(!now.open, now.open ? 'It stayed open.' : 'It closed.')
    },
  },
  {
    title: 'Back',
    text: 'Use your phone’s Back button or gesture.',
    guardsHistory: true,
    unavailable: 'CloseWatcher' in window ? undefined : 'This browser does not tell a page of Back.',
    judge({ now, closedBy, wentBack }) {
      if (wentBack) return judged(false, 'The browser went back a page.')
      if (!now.open && closedBy === 'back') return judged(true, 'It closed, and the page stayed.')
    },
  },
  {
    title: 'Rotate',
    text: 'Turn your phone a quarter. Rotation must not be locked.',
    judge({ before, now }) {
      if (isLandscape(now) === isLandscape(before)) return
      const shown = now.height - now.top
      const passed = now.open && Math.abs(shown / now.height - SHARE) <= 0.05
      return judged(
        passed,
        `It showed ${px(shown)} of ${px(now.height)}, where ${px(SHARE * now.height)} is right.`,
      )
    },
  },
]
