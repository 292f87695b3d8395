const paths = {
  archive: 'M3 5h18v4H3zM5 9v10h14V9M10 13h4',
  arrow: 'M12 19V5M6 11l6-6 6 6',
  bag: 'M5 8h14l1 12H4zM9 11V7a3 3 0 0 1 6 0v4',
  book: 'M12 7c-2-2-5-2-8-2v13c3 0 6 0 8 2 2-2 5-2 8-2V5c-3 0-6 0-8 2v13',
  card: 'M3 6h18v12H3zM3 10h18M7 14h3',
  check: 'M5 13l4 4L19 7',
  chevron: 'M9 6l6 6-6 6',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  cup: 'M4 9h13v5a5 5 0 0 1-5 5H9a5 5 0 0 1-5-5zM17 10h1a3 3 0 0 1 0 6h-2M8 4v2M13 4v2',
  expand: 'M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6',
  file: 'M6 3h8l5 5v13H6zM13 3v6h6',
  folder: 'M3 6h6l2 3h10v10H3z',
  gauge: 'M4 18a9 9 0 1 1 16 0M12 14l4-5',
  inbox: 'M3 13l3-8h12l3 8v6H3zM3 13h5l2 3h4l2-3h5',
  lock: 'M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3',
  menu: 'M4 7h16M4 12h16M4 17h16',
  minus: 'M6 12h12',
  moon: 'M20 14a8 8 0 1 1-10-10 7 7 0 0 0 10 10z',
  museum: 'M3 9l9-5 9 5zM6 12v5M12 12v5M18 12v5M4 20h16',
  plus: 'M6 12h12M12 6v12',
  send: 'M21 3L3 10l7 4 4 7zM10 14l5-5',
  star: 'M12 3l3 6 6 1-4.5 4.5L18 21l-6-3-6 3 1.5-6.5L3 10l6-1z',
  tree: 'M12 3l7 13H5zM12 16v5',
}

export type IconName = keyof typeof paths

export function Icon({ name }: { name: IconName }) {
  return (
    <svg
      aria-hidden
      width="20"
      height="20"
      viewBox="0 0 24 24"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.9"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={paths[name]} />
    </svg>
  )
}
