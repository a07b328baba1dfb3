import type { SharedProgram } from '../../runtime/share-link.ts';

const RUN_ATTRIBUTES = ['setup', 'replies', 'speed', 'monitor', 'no-dos', 'dos', 'model'] as const;

/** Gives an element those of a program's attributes that shape a run, and takes away the last program's. */
export function setRunAttributes(element: Element, attributes: SharedProgram['attributes'] = {}): void {
  for (const name of RUN_ATTRIBUTES) {
    const value = attributes[name];
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
}
