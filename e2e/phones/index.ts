import { setVisualViewport } from '../support/keyboard.ts'
import { imitateIosIdentity } from './ios-identity.ts'
import { imitateIosFocus } from './ios-keyboard.ts'
import { imitateIosPans } from './ios-pans.ts'
import { imitateIosTaps } from './ios-taps.ts'

/** What only a phone's system can do to a page. Chromium's mobile emulation is Android's engine, and needs little. */
export class Phone {
  /** Puts back the emulation that would outlive the test. */
  resets = new Map()

  constructor(app) {
    Object.assign(this, { app, page: app.page, cdp: app.cdp })
  }

  async emulate(method, params, resetParams) {
    this.resets.set(method, resetParams)
    await this.cdp.send(method, params)
    await this.app.frames()
  }

  async reset() {
    for (const [method, params] of this.resets) await this.cdp.send(method, params)
  }

  /** `{ top, right, bottom, left }` in px, for `env(safe-area-inset-*)`. */
  safeAreas = (insets) => this.emulate('Emulation.setSafeAreaInsetsOverride', { insets }, { insets: {} })

  /** The scale that a pinch has left the page at. */
  zoom = (scale) =>
    this.emulate('Emulation.setPageScaleFactor', { pageScaleFactor: scale }, { pageScaleFactor: 1 })

  /**
   * Reports a keyboard of `height` px, in one step, as the page's `interactive-widget` asks (CSS Viewport Module,
   * "interactive-widget"). A height of 0 puts it away.
   */
  async keyboard(height = 336) {
    this.screen ??= this.page.viewportSize()
    const { width, height: full } = this.screen
    const widget = await this.page.evaluate(() =>
      navigator.virtualKeyboard?.overlaysContent
        ? 'overlays-content'
        : document.querySelector('meta[name=viewport]')?.content.match(/interactive-widget=([\w-]+)/)?.[1],
    )
    if (widget === 'overlays-content') {
      const keyboardRect = { x: 0, y: full - height, width, height }
      return this.emulate('Emulation.setVirtualKeyboardGeometryOverride', { keyboardRect }, {})
    }
    if (widget !== 'resizes-content') return this.cover(height)
    await this.page.setViewportSize({ width, height: full - height })
    await this.app.frames()
  }

  /** Shrinks the visual viewport alone, by `height` px of the screen. */
  async cover(height) {
    const scale = await this.page.evaluate(() => visualViewport.scale)
    await setVisualViewport(this.app, { height: (this.page.viewportSize().height - height) / scale })
  }

  /** The `content` of the page's viewport tag, such as `width=980`. */
  async setViewportTag(content) {
    await this.page.evaluate(
      (content) => (document.querySelector('meta[name=viewport]').content = content),
      content,
    )
    await this.app.frames()
  }
}

class IPhone extends Phone {
  /** Whether iOS would show its keyboard for what has focus. */
  wantsKeyboard = () => this.page.evaluate(() => phone.wantsKeyboard)

  /** Safari knows no `interactive-widget`. It scrolls the page, locked or not, for a field that the keys would hide. */
  async keyboard(height = 336) {
    await this.page.evaluate((height) => {
      const hidden = phone.fieldToReveal?.getBoundingClientRect().bottom > innerHeight - height
      if (height && hidden) scrollBy({ top: height, behavior: 'instant' })
      Object.assign(phone, { keyboardHeight: height, fieldToReveal: undefined })
    }, height)
    await this.cover(height)
  }
}

const startIos = () => (window.phone = { wantsKeyboard: false, keyboardHeight: 0, movePrevented: false })

/** By device: its user agent, the scripts that run before the page's own, and what becomes `app.phone`. */
export const phones = {
  iphone: {
    userAgent:
      'Mozilla/5.0 (iPhone; CPU iPhone OS 18_6 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.6 Mobile/15E148 Safari/604.1',
    scripts: [startIos, imitateIosIdentity, imitateIosTaps, imitateIosPans, imitateIosFocus],
    System: IPhone,
  },
  android: {
    userAgent:
      'Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Mobile Safari/537.36',
    scripts: [],
    System: Phone,
  },
}
