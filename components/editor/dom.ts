/** Strings among the children become text nodes, never mark-up. */
export function element(tag: 'div' | 'span' | 'code', className: string, ...children: (Node | string)[]): HTMLElement {
  const created = document.createElement(tag);
  created.className = className;
  created.append(...children);
  return created;
}
