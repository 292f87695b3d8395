const query = new URLSearchParams(location.search)

export const library = query.get('library')
export const extra = query.get('extra')
export const labels = (count) => Array.from({ length: count }, (_, index) => `Row ${index}`)
export const rows = labels(Number(query.get('rows')))

export const element = (tag, className, ...children) => {
  const made = Object.assign(document.createElement(tag), { className })
  made.append(...children)
  return made
}
