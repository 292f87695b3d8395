declare module 'virtual:sources' {
  export type Token = [text: string, colour?: string]

  export interface SourceFile {
    label: string
    lines: Token[][]
  }

  /** By example, such as `map` or `basic/vue`: its highlighted files, the entry first. */
  export const sources: Record<string, () => Promise<{ default: SourceFile[] }>>
}
