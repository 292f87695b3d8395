export const ALLOWED = {
  boolean: 'true or false',
  function: 'a function',
  between: (min: number, max: number) => `a number from ${min} to ${max}`,
  point: 'a number, a CSS length, "content" or "#id"',
  points: 'a list of at most 100 points',
  direction: 'one of bottom, top, left, right, start, end, center',
  motion: '{ stiffness, damping, mass }, { duration, easing } or false',
  easing: 'a CSS easing keyword, a cubic-bezier or a function',
  inspect: 'a function or an observer',
}
