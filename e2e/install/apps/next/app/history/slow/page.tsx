export const dynamic = 'force-dynamic'

export default async function Page() {
  await new Promise((done) => setTimeout(done, 1200))
  return <h1>Slow</h1>
}
