/** Registers an element, unless there is no browser or another copy of the script has done so. */
export function define(name: string, element: CustomElementConstructor): void {
  if (globalThis.document && !customElements.get(name)) customElements.define(name, element);
}
