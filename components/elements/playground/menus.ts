import { html, type TemplateResult } from 'lit';
import type { SavedProgram } from '../../runtime/storage/program-store.ts';
import { icon } from '../icon.ts';

const CHEVRON = 'M4 6l4 4 4-4';
const BIN = 'M3 4h10M6 4V2h4v2M4 4l1 10h6l1-10';
const DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** A button and the panel that it opens. The browser closes the panel on Escape, or on a click elsewhere. */
export function renderMenu(name: string, content: unknown, onToggle: (isOpen: boolean) => void): TemplateResult {
  const id = name.toLowerCase();
  const toggle = ({ newState, target }: ToggleEvent): void => {
    const panel = target as HTMLElement;
    // Chromium does not give the focus back by itself inside a shadow root.
    if (panel.matches(':focus-within')) (panel.previousElementSibling as HTMLElement).focus();
    onToggle(newState === 'open');
  };
  return html`<button popovertarget=${id}>${name}${icon(CHEVRON)}</button>
<div id=${id} popover role="group" aria-label=${name} @beforetoggle=${toggle}>${content}</div>`;
}

/** One of a menu's choices, which closes it. */
export function renderChoice(name: string, detail: string, choose: () => void, isCurrent = false): TemplateResult {
  const click = (event: Event): void => {
    (event.target as Element).closest<HTMLElement>('[popover]')?.hidePopover();
    choose();
  };
  return html`<button class="choice" aria-current=${isCurrent} @click=${click}><span>${name}</span> <small>${detail}</small></button>`;
}

export interface ProgramChoices {
  readonly programs: readonly SavedProgram[];
  readonly currentId: string;
  readonly removed: SavedProgram | undefined;
  readonly open: (program: SavedProgram) => void;
  readonly remove: (program: SavedProgram) => void;
  readonly undoRemove: () => void;
}

export function renderPrograms(choices: ProgramChoices): TemplateResult {
  const { programs, currentId, removed, open, remove, undoRemove } = choices;
  const rows = programs.map(
    (program) =>
      html`<li>${renderChoice(program.name, DATE.format(program.savedAt), () => open(program), program.id === currentId)}
<button aria-label="Delete ${program.name}" title="Delete" @click=${() => remove(program)}>${icon(BIN)}</button></li>`,
  );
  return html`${rows.length > 0 ? html`<ul>${rows}</ul>` : ''}
<p role="status">${removed ? html`Deleted ${removed.name}. <button id="undo" @click=${undoRemove}>Undo</button>` : 'Programs are kept in this browser as you type.'}</p>`;
}
