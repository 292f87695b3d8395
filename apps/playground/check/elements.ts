export const byId = <Kind extends HTMLElement = HTMLElement>(id: string) =>
  document.getElementById(id) as Kind

export function make(tag: string, className: string, ...children: (Node | string)[]) {
  const element = Object.assign(document.createElement(tag), { className })
  element.append(...children)
  return element
}
