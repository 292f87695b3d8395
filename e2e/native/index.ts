import { launchFirefoxWithKeys, launchFirefoxWithTouch } from './firefox.ts'
import { launchChromiumWithOrca } from './orca.ts'
import { launchWebKitWithTouch } from './webkit.ts'

export { TouchApp } from './touch-app.ts'

/** Browsers whose input comes the way that the system's does, by the names of their projects. */
export const nativeBrowsers = {
  'firefox-touch': launchFirefoxWithTouch,
  'webkit-touch': launchWebKitWithTouch,
  'firefox-keys': launchFirefoxWithKeys,
  orca: launchChromiumWithOrca,
}
