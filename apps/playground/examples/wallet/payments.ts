const kinds = [
  { name: 'Coffee', icon: 'cup', hue: 50, price: 3.4 },
  { name: 'Groceries', icon: 'bag', hue: 150, price: 28.15 },
  { name: 'Books', icon: 'book', hue: 290, price: 16.9 },
  { name: 'Museum', icon: 'museum', hue: 230, price: 12 },
] as const

export const payments = Array.from({ length: 18 }, (_, index) => {
  const { price, ...kind } = kinds[index % kinds.length]!
  return {
    ...kind,
    day: `${28 - index} May`,
    amount: `€${(price + (index % 3) * 1.2).toFixed(2)}`,
  }
})

export type Paid = (typeof payments)[number]
