import type { Look, Stroke } from './observe'
import { isTap, pause, reach, slant, speed, travel } from './strokes'
import { again, judged, px, type Evidence, type Outcome, type Task } from './task'

/** A browser and the drawer each let a finger travel a little before anything follows it. */
const SLOP_PX = 32
/** In px/ms. Well above the drawer's own threshold, so that a borderline flick is asked for again. */
const FLICK_SPEED = 0.8
const LIST_START_PX = 100

/** Judges a stroke that moved, made on a drawer at rest. */
const onSwipe =
  (judge: (stroke: Stroke, now: Look) => Outcome) =>
  ({ stroke, now }: Evidence) => {
    if (!stroke || isTap(stroke)) return
    return stroke.inFlight ? again('Let the drawer come to rest first.') : judge(stroke, now)
  }

function followed(stroke: Stroke) {
  const { finger, sheet } = reach(stroke)
  if (stroke.on === 'outside') return again('Start on the drawer itself.')
  if (finger < 100) return again('Pull a little farther down.')
  return judged(
    Math.abs(finger - sheet) <= SLOP_PX,
    `The finger went ${px(finger)}, the drawer ${px(sheet)}.`,
  )
}

export const gestureTasks: Task[] = [
  {
    title: 'Follow',
    text: 'Put a finger on the drawer’s title, and pull it slowly down.',
    judge: onSwipe(followed),
  },
  {
    title: 'Flick',
    text: 'Flick the drawer down, short and quick.',
    judge: onSwipe((stroke, now) => {
      const { height, top } = stroke.looks[0]
      if (stroke.on === 'outside') return again('Start on the drawer itself.')
      if (travel(stroke) > (height - top) / 2) return again('Make it shorter: that was a pull.')
      if (speed(stroke) < FLICK_SPEED || travel(stroke) < 50)
        return again('Make it a little bolder, and lift while your finger still moves.')
      const flick = `${px(travel(stroke))} at ${speed(stroke).toFixed(1)} px/ms`
      return judged(!now.open, `After ${flick} it ${now.open ? 'stayed open' : 'closed'}.`)
    }),
  },
  {
    title: 'Pull at a slant',
    text: 'On the title, set out diagonally and then curve down, as a thumb does.',
    judge: onSwipe((stroke) => {
      const across = Math.abs(stroke.points.at(-1)!.x - stroke.points[0].x)
      if (slant(stroke) < 35) return again('Set out more to the side.')
      if (slant(stroke) > 75 || across > travel(stroke)) return again('Aim more downwards.')
      return followed(stroke)
    }),
  },
  {
    title: 'Rest, then pull',
    text: 'Hold a finger still on the title for two seconds, then pull down.',
    judge: onSwipe((stroke) =>
      pause(stroke) < 1000 ? again('Hold still for longer first.') : followed(stroke),
    ),
  },
  {
    title: 'Catch',
    text: 'This one rises slowly. Put a finger on it on the way, and hold it for a second.',
    options: { motion: { duration: 4000, easing: 'linear' } },
    judge({ stroke }) {
      if (!stroke?.inFlight || stroke.on === 'outside')
        return again('Touch the drawer while it is still rising.')
      if (stroke.lifted - stroke.points[0].time < 600) return again('Hold it for longer.')
      const [start] = stroke.looks
      // Past its top a drawer resists, as it should.
      if (stroke.looks.some(({ pulled }) => pulled < -SLOP_PX)) return again('Keep your finger still.')
      const slip = Math.max(...stroke.looks.map(({ top, pulled }) => Math.abs(top - start.top - pulled)))
      return judged(slip <= SLOP_PX, `It slipped ${px(slip)} under the finger.`)
    },
  },
  {
    title: 'From the list to the drawer',
    text: 'Pull the rows slowly down, and go on in the same touch once the first row shows.',
    body: 'list',
    listScroll: LIST_START_PX,
    judge: onSwipe((stroke) => {
      const { finger, sheet } = reach(stroke)
      const [start] = stroke.looks
      if (stroke.on !== 'list') return again('Start on the rows.')
      if (finger < start.listScroll + 80) return again('Pull farther, in one touch.')
      if (stroke.looks.some(({ top, listScroll }) => top > start.top + 4 && listScroll > 4))
        return judged(false, 'The drawer moved before the list had reached its top.')
      const list =
        start.listScroll - Math.min(...stroke.looks.map(({ listScroll }) => Math.max(listScroll, 0)))
      const passed = Math.abs(finger - list - sheet) <= 2 * SLOP_PX && sheet > 0
      return judged(passed, `Of ${px(finger)}, the list took ${px(list)} and the drawer ${px(sheet)}.`)
    }),
  },
  {
    title: 'From the drawer to the list',
    text: 'Push the rows slowly up, and go on in the same touch once the drawer has stopped.',
    body: 'list',
    options: { snapPoints: [0.65, 0.8] },
    judge: onSwipe((stroke) => {
      const [start, end] = [stroke.looks[0], stroke.looks.at(-1)!]
      const room = start.height * (0.8 - 0.65)
      if (stroke.on !== 'list') return again('Start on the rows.')
      if (-end.pulled < room + 80) return again('Push farther, in one touch.')
      const sheet = start.top - end.top
      const passed =
        Math.abs(sheet - room) <= SLOP_PX && Math.abs(sheet + end.listScroll + end.pulled) <= SLOP_PX
      return judged(
        passed,
        `Of ${px(-end.pulled)}, the drawer took ${px(sheet)} and the list ${px(end.listScroll)}.`,
      )
    }),
  },
  {
    title: 'Fling the list',
    text: 'Fling the rows down, so that they race to the first. The drawer should stay.',
    body: 'list',
    listScroll: 400,
    judge: onSwipe((stroke, now) => {
      const [start] = stroke.looks
      if (stroke.on !== 'list') return again('Start on the rows.')
      if (speed(stroke) < FLICK_SPEED || travel(stroke) > start.listScroll - SLOP_PX)
        return again('Make it short and quick, and lift while your finger still moves.')
      if (!now.open) return judged(false, 'The drawer closed.')
      const list = start.listScroll - now.listScroll
      const passed = list > travel(stroke) && reach(stroke).sheet <= 4
      return judged(
        passed,
        `The finger went ${px(travel(stroke))}, the list ${px(list)}, the drawer ${px(reach(stroke).sheet)}.`,
      )
    }),
  },
  {
    title: 'The page holds still',
    text: 'Swipe up on the dimmed page above the drawer.',
    options: { draggable: false, snapPoints: [0.45] },
    judge: onSwipe((stroke, now) => {
      if (stroke.on !== 'outside') return again('Start on the dimmed page.')
      if (travel(stroke) > -80) return again('Swipe farther up.')
      const shifts = [...stroke.looks, now].map(({ pageScroll }) =>
        Math.abs(pageScroll - stroke.looks[0].pageScroll),
      )
      return judged(Math.max(...shifts) <= 1, `The page moved ${px(Math.max(...shifts))}.`)
    }),
  },
]
