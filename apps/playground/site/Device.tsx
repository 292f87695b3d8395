import type { ComponentProps } from 'react'

export const addressOf = (example: string) => `./example.html?name=${example}`

/** A screen of its own, so that an example has its own viewport, focus and scroll lock. */
export function Device({ wide, ...frame }: ComponentProps<'iframe'> & { title: string; wide?: boolean }) {
  return (
    <div className={wide ? 'device wide' : 'device'}>
      {/* A new frame for each address, or switching examples would fill the history. */}
      <iframe key={frame.src} loading="lazy" {...frame} />
    </div>
  )
}
