import { ensureBrowser } from '../../tooling/browsers.js'

/** What a mouse and a keyboard can do, by file, group and title. A drag that names no pointer is the mouse's here. */
const inFirefox = [
  /gestures.spec.ts .*\bmouse\b/,
  /gestures.spec.ts (releasing bottom|in flight \w+\(\) reverses|following the pointer (below|Overlay))/,
  /a11y.spec.ts (focus|Escape)/,
  /page.spec.ts (the scroll lock|dismissal|a modal drawer (makes|frees))/,
  /scrolling.spec.ts a wheel/,
  /edge-lists.spec.ts .*(keep to the edge|moves with the drawer)/,
  /snap-points.spec.ts (what a point shows bottom|moving between points (it|bottom|a mouse)|Handle|the list and Footer at every)/,
  /stacks.spec.ts (closing (by|Escape|a parent)|a drawer opened over another is on top when nested)/,
  /state.spec.ts onOpenChange/,
  /layers.spec.ts .*(Escape closes (a Radix select|a native)|a mouse outside a Radix select)/,
]

/** These need input that only the DevTools protocol can make. */
const notInFirefox = [/composition/, /swallows the mouse release/, /release was lost/]

const inWebKit = [
  /gestures.spec.ts .*((bottom|left): it follows a mouse|bottom: a 125 px flick of a mouse|a mouse catches|a mouse drag that ends)/,
  /gestures.spec.ts following the pointer Overlay/,
  /snap-points.spec.ts (moving between points bottom|Handle bottom: arrow)/,
  /a11y.spec.ts focus (moves to Content|goes in and back|wraps inside|goes to an autofocus)/,
  /page.spec.ts (the scroll lock.* (a long page|lockScroll|where the browser)|dismissal closeOn|a modal drawer makes the page inert,)/,
  /stacks.spec.ts closing by escape/,
  /edge-lists.spec.ts .* 40 rows/,
]

/** The shared specs on the React fixture, in the two other engines. */
export const engineProjects = [
  {
    name: 'firefox',
    testDir: 'e2e/specs',
    grep: inFirefox,
    grepInvert: notInFirefox,
    workers: 2,
    use: {
      browserName: 'firefox',
      launchOptions: {
        ...ensureBrowser('firefox'),
        firefoxUserPrefs: { 'widget.gtk.overlay-scrollbars.enabled': false },
      },
    },
  },
  { name: 'webkit', testDir: 'e2e/specs', grep: inWebKit, workers: 1, use: { browserName: 'webkit' } },
]
