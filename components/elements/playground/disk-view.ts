import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { type Catalog, type CatalogFile, catalogOf, type DiskImage } from '../../../emulator/disks/index.ts';
import { isFileName } from '../../../emulator/dos/disk/index.ts';
import { toPictures } from '../../../emulator/source/characters.ts';
import type { DiskActions } from './disk-actions.ts';
import type { Drive } from './drive.ts';

const KINDS: Readonly<Record<CatalogFile['kind'], string | undefined>> = {
  applesoft: 'Applesoft',
  binary: 'Binary',
  integer: 'Integer BASIC',
  text: 'Text',
  folder: 'Folder',
  other: undefined,
};

const catalogs = new WeakMap<DiskImage, Catalog | string>();

/** Or why it cannot be read. */
function readCatalog(disk: DiskImage): Catalog | string {
  try {
    if (!catalogs.has(disk)) catalogs.set(disk, catalogOf(disk));
  } catch (error) {
    catalogs.set(disk, (error as Error).message);
  }
  return catalogs.get(disk) ?? '';
}

function renderFile(disk: DiskImage, { unit }: Catalog, file: CatalogFile, actions: DiskActions): TemplateResult {
  const { path, type, kind, locked, size } = file;
  const shown = toPictures(path);
  const button = (verb: string, act: () => void): TemplateResult =>
    html`<button aria-label="${verb} ${shown}" @click=${act}>${verb}</button>`;
  const run = (disk.system === 'prodos' || isFileName(path)) && button('Run', () => actions.run(disk, path));
  const length = kind === 'folder' ? '' : `, ${size} ${size === 1 ? unit.slice(0, -1) : unit}`;
  return html`<li><code>${shown}${kind === 'folder' ? '/' : ''}</code><span>${KINDS[kind] ?? `Type ${type}`}${length}${locked ? ', locked' : ''}</span>
<div>${kind === 'applesoft' ? [run || '', button('Open', () => actions.open(disk, path))] : ''}</div></li>`;
}

/** An empty disk is a single row. */
function renderFiles(disk: DiskImage | undefined, actions: DiskActions): unknown {
  const catalog = disk && readCatalog(disk);
  if (typeof catalog === 'string') return html`<p class="message">${catalog}</p>`;
  if (!catalog?.files.length || !disk) return '';
  return html`<div class="catalog" role="group" aria-label="Files" tabindex="0"><ul>${catalog.files.map((file) =>
    renderFile(disk, catalog, file, actions),
  )}</ul></div>`;
}

function describe(disk: DiskImage | undefined): string {
  const catalog = disk && readCatalog(disk);
  if (!catalog || typeof catalog === 'string') return disk ? '' : 'Not in use';
  const { files, free, unit, volume } = catalog;
  return `${volume ? `/${volume}: ` : ''}${files.length === 0 ? 'No files yet, ' : ''}${free} ${unit} free`;
}

export function renderDisk({ box: { guests }, guest, disk }: Drive, actions: DiskActions): TemplateResult {
  const choose = (event: Event): unknown =>
    actions.insert(guests[(event.target as HTMLSelectElement).selectedIndex - 1]);
  const choice = html`<select aria-label="Disk in the drive" @change=${choose}><option .selected=${live(!guest)}>Your disk</option>
${guests.map((other) => html`<option .selected=${live(other === guest)}>${other.name}</option>`)}</select>`;
  return html`<div class="drive">${guests.length > 0 ? choice : html`<b>Your disk</b>`}
<span class="room">${actions.outcome ? '' : describe(disk)}<span role="status">${actions.outcome}</span></span>
${guest && html`<button aria-label="Remove ${guest.name}" title="Forget this disk" @click=${() => actions.remove(guest)}>Remove</button>`}</div>
${guard([disk], () => renderFiles(disk, actions))}`;
}
