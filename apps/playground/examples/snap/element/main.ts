import '@drawer/element'

const sheet = document.querySelector('drawer-sheet')!

sheet.subscribe(({ snapPoint }) => {
  document.getElementById('point')!.textContent = String(snapPoint)
})

for (let chapter = 1; chapter <= 20; chapter++) {
  const row = document.createElement('button')
  row.className = 'row'
  row.textContent = `Chapter ${chapter}`
  row.toggleAttribute('data-drawer-close')
  sheet.append(row)
}
