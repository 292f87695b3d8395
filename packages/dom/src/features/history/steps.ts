/** An open or leaving drawer. It may be of another copy of this library: see `platform/page-wide.ts`. */
export interface Member {
  /** How many presses of Back it takes to close it. None once it is on its way out. */
  steps(): number
  /** Whether those have entries. A modal drawer without the option has none, but takes Back while it is on top. */
  hasEntries(): boolean
  /** How many drawers are above it. */
  depth(): number
  /** Takes that many presses. */
  back(presses: number, event: Event): void
}

/** Counts the steps that the page's drawers want, and hands presses of Back to them. */
export function createSteps() {
  /** For each, how many of its steps have had their entries left behind by a navigation. */
  const members = new Map<Member, number>()
  const topFirst = () => [...members.keys()].sort((a, b) => a.depth() - b.depth())

  return {
    members,
    wanted() {
      let sum = 0
      for (const [member, left] of members) {
        const steps = member.hasEntries() ? member.steps() : 0
        members.set(member, Math.min(left, steps))
        sum += Math.max(steps - left, 0)
      }
      return sum
    },
    isAnyLeaving: () => topFirst().some((member) => member.hasEntries() && !member.steps()),
    leaveBehind: () => members.forEach((_, member) => members.set(member, member.steps())),
    back(presses: number, event: Event) {
      for (const member of topFirst()) {
        const share = Math.min(presses, member.steps())
        presses -= share
        if (share) member.back(share, event)
      }
    },
    /** Returns what closes those that are open now. One that refuses wants entries again. */
    closer() {
      const open = topFirst().filter((member) => member.hasEntries() && member.steps())
      return (event: Event) => {
        for (const member of open)
          if (members.has(member)) {
            members.set(member, 0)
            member.back(Infinity, event)
          }
      }
    },
  }
}
