import { html, type TemplateResult } from 'lit';
import { type CatalogEntry, freeSectors, isFileName, readCatalog } from '../../../emulator/dos/disk/index.ts';
import { asDosError } from '../../../emulator/dos/errors.ts';
import { toPictures } from '../../../emulator/source/characters.ts';
import type { Drive, GuestDisk } from './drive.ts';

export interface DiskActions {
  readonly insert: (guest: GuestDisk | undefined) => void;
  readonly run: (name: string) => void;
  readonly open: (name: string) => void;
}

const KINDS: Readonly<Record<string, string | undefined>> = {
  A: 'Applesoft',
  B: 'Binary',
  I: 'Integer BASIC',
  T: 'Text',
};

function renderFile({ name, type, locked, sectors }: CatalogEntry, actions: DiskActions): TemplateResult {
  const shown = toPictures(name);
  const button = (verb: string, act: (name: string) => void): TemplateResult =>
    html`<button aria-label="${verb} ${shown}" @click=${() => act(name)}>${verb}</button>`;
  return html`<li><code>${shown}</code><span>${KINDS[type] ?? `Type ${type}`}, ${sectors} sectors${locked ? ', locked' : ''}</span>
<div>${type === 'A' ? [isFileName(name) ? button('Run', actions.run) : '', button('Open', actions.open)] : ''}</div></li>`;
}

function renderCatalog(image: Uint8Array | undefined, actions: DiskActions): { files: TemplateResult; free?: number } {
  if (!image) return { files: html`<p>The disk is shown while the machine is on and has DOS.</p>` };
  try {
    const files = readCatalog(image).map((file) => renderFile(file, actions));
    const empty = html`<p>No files yet. Run a program, then type <code>SAVE</code> and a name on the screen. To use another disk, open or drop a DOS 3.3 image.</p>`;
    return { files: files.length > 0 ? html`<ul>${files}</ul>` : empty, free: freeSectors(image) };
  } catch (error) {
    return { files: html`<p>The catalog cannot be read: ${asDosError(error).message}.</p>` };
  }
}

export function renderDisk({ guests, guest, image }: Drive, actions: DiskActions): TemplateResult {
  const { files, free } = renderCatalog(image, actions);
  const choose = (event: Event): void => actions.insert(guests[(event.target as HTMLSelectElement).selectedIndex - 1]);
  const choice = html`<select aria-label="Disk in the drive" @change=${choose}><option .selected=${!guest}>Your disk</option>
${guests.map((other) => html`<option .selected=${other === guest}>${other.name}</option>`)}</select>`;
  return html`<div class="drive">${guests.length > 0 ? choice : html`<b>Your disk</b>`}
<span>${free === undefined ? '' : `${free} sectors free`}</span></div>
<div class="catalog" role="group" aria-label="Files" tabindex="0">${files}</div>
${guest && html`<p class="message">Changes to this disk are not stored. Download it to keep them.</p>`}`;
}
