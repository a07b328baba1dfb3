import { html, type TemplateResult } from 'lit';
import '../../applesoft-listing.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Slider {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  readonly change: (value: number) => void;
}

export const clamp = (value: number, count: number): number => Math.max(0, Math.min(count - 1, value));

/** The cell under the pointer, when the element that listens is cut into `columns` by `rows`. */
export function cellAt(event: MouseEvent, columns: number, rows: number): Point {
  const { left, top, width, height } = (event.currentTarget as Element).getBoundingClientRect();
  return {
    x: clamp(Math.floor(((event.clientX - left) / width) * columns), columns),
    y: clamp(Math.floor(((event.clientY - top) / height) * rows), rows),
  };
}

/** Does what `actions` has for a key. Other keys, and the browser's own shortcuts, are left alone. */
export function actOnKey(event: KeyboardEvent, actions: Readonly<Record<string, (() => void) | undefined>>): void {
  const action = event.altKey || event.ctrlKey || event.metaKey ? undefined : actions[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}

/** The arrow keys, each as a step across and down. */
export function arrowKeys(move: (x: number, y: number) => void): Record<string, () => void> {
  return {
    ArrowUp: () => move(0, -1),
    ArrowRight: () => move(1, 0),
    ArrowDown: () => move(0, 1),
    ArrowLeft: () => move(-1, 0),
  };
}

/** Never `disabled`, which would drop the focus of whoever has just pressed it for the last time. */
export function button(face: string, action: () => void, enabled = true, className = ''): TemplateResult {
  return html`<button class=${className} aria-disabled=${!enabled} @click=${() => enabled && action()}>${face}</button>`;
}

export function slider({ label, value, min, max, step = 1, change }: Slider): TemplateResult {
  const onInput = (event: Event): void => change((event.target as HTMLInputElement).valueAsNumber);
  return html`<input type="range" aria-label=${label} min=${min} max=${max} step=${step} .value=${String(value)} @input=${onInput}>`;
}

/** Read-only, since the next change to the figure would replace an edit. The playground is a click away. */
export function listing(source: string): TemplateResult {
  return html`<applesoft-listing readonly exportparts="run" .source=${source}></applesoft-listing>`;
}
