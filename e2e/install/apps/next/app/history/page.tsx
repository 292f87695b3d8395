import Link from 'next/link'

export default function Page() {
  return (
    <>
      <h1>Start</h1>
      <Link href="/history/shop">To the shop</Link>
    </>
  )
}
