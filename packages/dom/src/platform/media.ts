/** Whether a window matches a media query. With no query, or no window to ask, nothing speaks against it. */
export const mediaAllows = (query: string | undefined, view: Window | undefined) =>
  !query || (view?.matchMedia?.(query).matches ?? true)
