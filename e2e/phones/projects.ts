/** These groups choose a desktop, and a phone's rules say nothing of a mouse or a pen. */
const notOfPhones = [/with a classic scrollbar/, /a wheel/, /scrolls by wheel/, /\b(mouse|pen)\b/]

/** The specs of gestures, the keyboard and the page, on the React fixture and each imitated phone. */
export const phoneProjects = ['iphone', 'android'].map((device) => ({
  name: device,
  testDir: 'e2e/specs',
  testMatch: /\/(claimed|gestures|keyboard|page|scrolling|thumb)\.spec\.ts/,
  grepInvert: notOfPhones,
  use: { device },
  workers: 2,
}))
