import { firstStyles, type Driver } from '@drawer/dom/internal'
import { useState } from 'react'

/** Holds a Content that is open on the server in place until it has hydrated. */
export function FirstStyles({ driver, nonce }: { driver: Driver; nonce: string | undefined }) {
  const [styles] = useState(() => firstStyles(driver.drawer))
  if (!styles) return null
  // Browsers hide a nonce, which React would take for a mismatch.
  return (
    <style
      id={styles.id}
      nonce={nonce}
      hidden
      suppressHydrationWarning
      dangerouslySetInnerHTML={{ __html: styles.css }}
    />
  )
}
