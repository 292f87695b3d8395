export const products = [
  {
    name: 'Vase',
    price: 48,
    hue: 40,
    shape:
      'M42 20h16c-4 18 12 22 12 40 0 12-6 20-11 20H41c-5 0-11-8-11-20 0-18 16-22 12-40z',
  },
  {
    name: 'Mug',
    price: 18,
    hue: 235,
    shape:
      'M27 40h38v6h4a12 12 0 0 1 0 24h-4q0 10-10 10H37q-10 0-10-10zM65 52v12h4a6 6 0 0 0 0-12z',
  },
  {
    name: 'Bowl',
    price: 26,
    hue: 150,
    shape: 'M18 50h64c0 14-9 23-21 26v4H39v-4c-12-3-21-12-21-26z',
  },
  {
    name: 'Jug',
    price: 39,
    hue: 85,
    shape:
      'M28 26h32v10h6a13 13 0 0 1 1 26l1 18H32l4-42zM61 42l4 14a7 7 0 0 0 0-14z',
  },
  {
    name: 'Jar',
    price: 32,
    hue: 320,
    shape:
      'M46 27h8v6h11v6H35v-6h11zM35 41h30q7 4 7 14v17q0 8-8 8H36q-8 0-8-8V55q0-10 7-14z',
  },
  {
    name: 'Planter',
    price: 35,
    hue: 15,
    shape: 'M25 38h50v11H25zM29 51h42l-6 29H35z',
  },
]

export function Picture({ hue, shape }: { hue: number; shape: string }) {
  return (
    <svg aria-hidden className="picture" viewBox="0 0 100 100">
      <path d="M0 0h100v100H0z" fill={`oklch(0.7 0.1 ${hue} / 0.22)`} />
      <path d="M0 72h100v28H0z" fill={`oklch(0.7 0.1 ${hue} / 0.18)`} />
      <path d={shape} fillRule="evenodd" fill={`oklch(0.64 0.12 ${hue})`} />
    </svg>
  )
}
