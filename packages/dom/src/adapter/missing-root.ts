/** The error for a part or a helper that is used with no Root around it. */
export function missingRoot(name: string): never {
  throw new Error(`Drawer: ${name} must be used inside <Drawer.Root>.`)
}
