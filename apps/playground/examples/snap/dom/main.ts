import { attachDrawer } from '@drawer/dom'

const drawer = attachDrawer(document.getElementById('sheet'), {
  snapPoints: ['220px', 0.6, 0.94],
  defaultSnapPoint: 0.6,
})

drawer.subscribe(({ snapPoint }) => {
  document.getElementById('point')!.textContent = String(snapPoint)
})

for (let chapter = 1; chapter <= 20; chapter++) {
  const row = document.createElement('button')
  row.className = 'row'
  row.textContent = `Chapter ${chapter}`
  row.toggleAttribute('data-drawer-close')
  document.getElementById('chapters')!.append(row)
}
