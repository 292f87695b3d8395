// A server sends a drawer that starts open with a <style>, which holds it in place until a script does.

/** Stands for a drawer's id, which is the user's text, in a selector. */
export const paintKey = (id: string) => id.replace(/\W/g, (character) => `-${character.charCodeAt(0)}`)

export const firstStylesId = (id: string) => `drawer-styles-${paintKey(id)}`

export const findFirstStyles = (document: Document, id: string) =>
  document.getElementById(firstStylesId(id)) as HTMLStyleElement | null
