import { useState, type ReactNode } from 'react'
import type { Token } from 'virtual:sources'
import { Icon } from '../examples/shared/Icon'
import './code.css'

/** Highlighted code with a button that copies it. `children` go in the bar above. */
export function Code({ label, lines, children }: { label: string; lines: Token[][]; children: ReactNode }) {
  const text = lines.map((line) => line.map(([text]) => text).join('')).join('\n')
  const [copied, setCopied] = useState<string>()

  async function copy(panel: Element) {
    try {
      await navigator.clipboard.writeText(`${text}\n`)
      setCopied(text)
    } catch {
      // There is no clipboard over plain http, as on a phone that visits a laptop. Selecting is the next best.
      getSelection()?.selectAllChildren(panel.querySelector('code')!)
    }
  }

  return (
    <div className="code">
      <div className="code-bar">
        {children}
        <button
          className="copy"
          onClick={({ currentTarget }) => copy(currentTarget.closest('.code')!)}
          onBlur={() => setCopied(undefined)}
        >
          <Icon name={copied === text ? 'check' : 'copy'} />
          <span aria-live="polite">{copied === text ? 'Copied' : 'Copy'}</span>
        </button>
      </div>
      <pre key={label} role="group" aria-label={label} tabIndex={0}>
        <code>
          {lines.map((line, row) => (
            <span key={row} className="line">
              {line.map(([text, color], column) => (
                <span key={column} style={{ color }}>
                  {text}
                </span>
              ))}
              {'\n'}
            </span>
          ))}
        </code>
      </pre>
    </div>
  )
}
