import type { CSSProperties, ReactNode } from 'react'

/** A tinted square at the start of a row. */
export function Tile({ hue, children }: { hue: number; children: ReactNode }) {
  return (
    <span
      aria-hidden
      className="tile"
      style={{ '--hue': hue } as CSSProperties}
    >
      {children}
    </span>
  )
}
