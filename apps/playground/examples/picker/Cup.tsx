/** The order so far: a cup of that size, with a stripe for each extra. */
export function Cup({ size, stripes }: { size: number; stripes: number }) {
  return (
    <svg aria-hidden viewBox="-100 -150 200 160" height="200">
      <ellipse rx="62" ry="6" fill="var(--line)" />
      <g style={{ scale: 0.7 + size * 0.15, transition: 'scale 0.3s' }}>
        <path d="M-46-122h92L34 0h-68z" fill="#ecdcc6" />
        <path d="M-44-92h88l-6 60h-76z" fill="#c43a08" />
        <path d="M-40-142h80l4 10h7v11H-51v-11h7z" fill="#5a4638" />
        {Array.from({ length: stripes }, (_, index) => (
          <rect
            key={index}
            x="-18"
            y={-60 - stripes * 5 + index * 10}
            width="36"
            height="5"
            rx="2.5"
            fill="#fff"
          />
        ))}
      </g>
    </svg>
  )
}
