const linear = (channel: number) =>
  channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4

/** A computed colour's luminance and opacity, each from 0 to 1. It is exact for sRGB, and near enough for the rest. */
export function readColour(colour: string): [luminance: number, alpha: number] {
  const numbers = colour.replace(/none/g, '0').match(/[( ]-?[\d.][\d.e-]*/g) ?? []
  const [first = 0, second = 0, third = 0, alpha = 1] = numbers.map((number) => Number(number.slice(1)))
  // oklab() and oklch(), then lab() and lch(), begin with a lightness.
  if (colour[0] === 'o') return [first ** 3, alpha]
  if (colour[0] === 'l') return [((first + 16) / 116) ** 3, alpha]
  const light = (channel: number) => linear(colour[0] === 'r' ? channel / 255 : channel)
  return [0.2126 * light(first) + 0.7152 * light(second) + 0.0722 * light(third), alpha]
}

/** WCAG's ratio for two luminances, from 1 to 21. */
export const contrast = (a: number, b: number) => (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05)
