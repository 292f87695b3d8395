const rows = [
  ['Monstera', 'Monstera deliciosa', 9, 'Bright shade'],
  ['Snake plant', 'Dracaena trifasciata', 21, 'Any'],
  ['Pothos', 'Epipremnum aureum', 8, 'Shade'],
  ['Rubber plant', 'Ficus elastica', 10, 'Bright shade'],
  ['Aloe', 'Aloe vera', 18, 'Sun'],
  ['Peace lily', 'Spathiphyllum wallisii', 5, 'Shade'],
  ['Spider plant', 'Chlorophytum comosum', 7, 'Bright shade'],
  ['Jade', 'Crassula ovata', 16, 'Sun'],
  ['Boston fern', 'Nephrolepis exaltata', 3, 'Shade'],
  ['Parlour palm', 'Chamaedorea elegans', 8, 'Shade'],
  ['Basil', 'Ocimum basilicum', 2, 'Sun'],
  ['Moth orchid', 'Phalaenopsis amabilis', 9, 'Bright shade'],
] as const

export const plants = rows.map(([name, latin, days, light], index) => ({
  name,
  latin,
  days,
  light,
  hue: 90 + ((index * 47) % 130),
}))

export type Plant = (typeof plants)[number]
