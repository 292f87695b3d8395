/** One case of each thing that an adapter can get wrong, by file, group and title. */
const shortSet = [
  /a11y.spec.ts focus goes in and back to Trigger by keyboard alone/,
  /a11y.spec.ts for a screen reader Content is a dialog named by Title/,
  /follower.spec.ts it keeps step/,
  /triggers.spec.ts a Trigger's value/,
  /views.spec.ts the path Next pushes/,
  /gestures.spec.ts following the pointer bottom: (it follows a finger|a 125 px flick of a finger)/,
  /options.spec.ts gesture options draggable: false/,
  /page.spec.ts a modal drawer makes the page inert, and leaves/,
  /scrolling.spec.ts the hand-off Body at 100 px/,
  /snap-points.spec.ts moving between points bottom: a slow release/,
  /stacks.spec.ts closing by escape/,
  /state.spec.ts onOpenChange one dismissal by swipe is one call, controlled/,
  /state.spec.ts a parent that does not agree ignore, controlled: a refused close/,
  /state.spec.ts lifetime unmounting mid-drag/,
]

/**
 * The projects, cut to `E2E_PART`. `short` is all of `react` and the short set on each other of `fixtures`; `rest` is
 * exactly what that leaves. With neither, the projects are whole.
 */
export function cutToPart(projects, fixtures) {
  const part = process.env.E2E_PART
  if (!part) return projects
  if (part !== 'short' && part !== 'rest') throw new Error(`E2E_PART must be short or rest, not "${part}".`)

  return projects.flatMap((project) => {
    const parts =
      project.name === 'react'
        ? { short: project }
        : fixtures.includes(project.name)
          ? {
              short: { ...project, grep: shortSet },
              rest: { ...project, grepInvert: shortSet.concat(project.grepInvert ?? []) },
            }
          : { rest: project }
    return parts[part] ?? []
  })
}
