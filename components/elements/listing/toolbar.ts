import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../icon.ts';
import { placeBeside } from '../place-beside.ts';
import { stepFocus } from '../step-focus.ts';

export const RUN = 'M5 3v10l8-5z';
const ICONS = {
  Stop: 'M4 4h8v8H4z',
  Edit: 'M3 13l1-3 7-7 2 2-7 7zM10 4l2 2',
  More: 'M3 8h.01M8 8h.01M13 8h.01',
  Inspect: 'M1 8q7-9 14 0-7 9-14 0M8 7v2',
  Copy: 'M6 6h7v8H6zM3 11V3h7',
  Embed: 'M5 4L1 8l4 4M11 4l4 4-4 4',
  Playground: 'M7 3H3v10h10V9M10 2h4v4M14 2L8 8',
  Renumber: 'M2 4h1M2 8h1M2 12h1M6 4h8M6 8h8M6 12h8',
  Revert: 'M5 3L2 6l3 3M2 6h8a3.5 3.5 0 010 7H7',
};

type Action = (() => void) | undefined;

/** A control whose action is undefined is left out. */
export interface Toolbar {
  readonly run: () => void;
  /** The pointer or the focus has reached Run. */
  readonly prepare: () => void;
  readonly stop: Action;
  readonly edit: Action;
  readonly editing: boolean;
  /** A word on the text: that it is modified, or has been copied. */
  readonly note: string;
  /** Takes back a Revert. */
  readonly undo: Action;
  readonly menu: Menu | undefined;
}

export interface Menu {
  readonly inspect: () => void;
  readonly inspecting: boolean;
  readonly copy: () => void;
  readonly embed: Action;
  readonly playgroundUrl: string | undefined;
  readonly renumber: Action;
  readonly revert: Action;
}

/** Keeps a popover by the More button for as long as it is open, and then gives that the focus back. */
export function followMore({ target, newState }: ToggleEvent): void {
  const popover = target as HTMLElement;
  const more = (popover.getRootNode() as ShadowRoot).querySelector('.more') as HTMLElement;
  if (popover.id === 'menu') more.ariaExpanded = String(newState === 'open');
  const follow = (): void => {
    if (!popover.matches(':popover-open')) return;
    placeBeside(popover, more, 'right');
    requestAnimationFrame(follow);
  };
  if (newState === 'open') requestAnimationFrame(follow);
  else if (popover.matches(':focus-within')) more.focus({ preventScroll: true });
}

function moveInMenu(event: KeyboardEvent): void {
  const items = (event.currentTarget as Element).querySelectorAll<HTMLElement>('#menu > *');
  stepFocus(event, items, 'ArrowUp', 'ArrowDown');
}

function closeOnLeaving({ currentTarget, relatedTarget }: FocusEvent): void {
  const holder = currentTarget as Element;
  if (relatedTarget && !holder.contains(relatedTarget as Node))
    holder.querySelector<HTMLElement>('#menu')?.togglePopover(false);
}

/** Heard before the item acts, so that an item can take the focus elsewhere. */
const closeMenu = {
  capture: true,
  handleEvent({ currentTarget }: Event): void {
    const menu = currentTarget as HTMLElement;
    (menu.previousElementSibling as HTMLElement).focus({ preventScroll: true });
    menu.hidePopover();
  },
};

function item(name: keyof typeof ICONS, action: Action, expanded?: boolean): unknown {
  return (
    action &&
    html`<button part="button" aria-expanded=${expanded ?? nothing} @click=${action}>${icon(ICONS[name])}${name}</button>`
  );
}

function renderMenu(menu: Menu): TemplateResult {
  const playground =
    menu.playgroundUrl &&
    html`<a class="button" part="button" href=${menu.playgroundUrl}>${icon(ICONS.Playground)}Open in the playground</a>`;
  return html`<div @keydown=${moveInMenu} @focusout=${closeOnLeaving}><button class="more" part="button" popovertarget="menu" aria-label="More" title="More" aria-expanded="false">${icon(ICONS.More)}</button>
<div id="menu" part="menu" popover @beforetoggle=${followMore} @click=${closeMenu}>${item('Inspect', menu.inspect, menu.inspecting)}${item('Copy', menu.copy)}${item('Embed', menu.embed)}${playground}${item('Renumber', menu.renumber)}${item('Revert', menu.revert)}</div></div>`;
}

/** Run keeps to the left and Edit and More to the right, so that what comes and goes between them moves nothing. */
export function renderToolbar(bar: Toolbar): TemplateResult {
  return html`<div class="bar" part="toolbar">
<button class="run" part="button run" @click=${bar.run} @pointerenter=${bar.prepare} @focus=${bar.prepare}>${icon(RUN)}Run</button>
${bar.stop && html`<button class="stop passing" part="button" @click=${bar.stop}>${icon(ICONS.Stop)}Stop</button>`}
<span class="note" role="status">${bar.note}</span>
${bar.undo && html`<button part="button" @click=${bar.undo}>Undo</button>`}
${bar.edit && html`<button class="edit" part="button" tabindex=${bar.editing ? -1 : nothing} @click=${bar.edit}>${icon(ICONS.Edit)}Edit</button>`}
${bar.menu && renderMenu(bar.menu)}</div>`;
}
