import type { AttachOptions, OpenChangeReason } from '@drawer/dom'
import type { Look, Stroke } from './observe'

export interface Result {
  verdict: 'passed' | 'failed' | 'skipped'
  note: string
}

/** `again` is for a task that was not done as asked, which says nothing about the drawer. */
export type Outcome = Result | { verdict: 'again'; note: string }

export const again = (note: string): Outcome => ({ verdict: 'again', note })
export const judged = (passed: boolean, note: string): Outcome => ({
  verdict: passed ? 'passed' : 'failed',
  note,
})
export const px = (value: number) => `${Math.round(value)} px`

/** What a task is judged by, each time that the screen comes to rest. */
export interface Evidence {
  /** Just before the drawer opened, at each earlier rest, and now. */
  before: Look
  earlier: Look[]
  now: Look
  stroke: Stroke | undefined
  closedBy: OpenChangeReason | undefined
  /** Whether the browser has gone back in its history. */
  wentBack: boolean
}

export interface Task {
  title: string
  text: string
  options?: AttachOptions
  /** What Body holds, and how far it starts scrolled. By default, three rows. */
  body?: 'list' | 'form'
  listScroll?: number
  /** Whether Back may be pressed, which must not take the page away. */
  guardsHistory?: boolean
  /** Why this browser cannot show it, if so. */
  unavailable?: string | undefined
  /** `undefined` goes on waiting. */
  judge(evidence: Evidence): Outcome | undefined
}

/** How much of the screen's height the drawer takes, unless a task says otherwise. */
export const SHARE = 0.7
