const cafe = { icon: 'cup', hue: 45 } as const
const park = { icon: 'tree', hue: 150 } as const
const sight = { icon: 'museum', hue: 290 } as const
const books = { icon: 'book', hue: 245 } as const
const shop = { icon: 'bag', hue: 5 } as const

export const places = [
  { ...cafe, name: 'Early Bird', kind: 'Coffee', walk: 2, x: 0, y: 0 },
  { ...park, name: 'Linden Gardens', kind: 'Park', walk: 4, x: -105, y: -62 },
  { ...sight, name: 'Tide Museum', kind: 'Museum', walk: 6, x: 92, y: -92 },
  { ...books, name: 'Dog Ear', kind: 'Bookshop', walk: 7, x: -78, y: 104 },
  { ...shop, name: 'Corn Hall', kind: 'Market', walk: 9, x: 40, y: 215 },
  { ...cafe, name: 'Slow Kettle', kind: 'Tea room', walk: 11, x: -120, y: 290 },
  { ...park, name: 'Heron Meadow', kind: 'Park', walk: 12, x: 265, y: 150 },
  {
    ...sight,
    name: 'Clock Tower',
    kind: 'Landmark',
    walk: 14,
    x: -40,
    y: -215,
  },
  { ...books, name: 'Reading Room', kind: 'Library', walk: 15, x: -260, y: 40 },
  { ...shop, name: 'Rope Walk', kind: 'Arcade', walk: 17, x: 280, y: -190 },
  { ...cafe, name: 'The Ferry', kind: 'Bakery', walk: 19, x: 130, y: 350 },
  { ...sight, name: 'Salt Gate', kind: 'Landmark', walk: 22, x: -270, y: -220 },
] as const

export type Place = (typeof places)[number]
