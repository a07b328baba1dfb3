import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { DiskSystem } from '../../../emulator/disks/index.ts';
import type { SharedProgram } from '../../runtime/share-link.ts';

export type Attributes = NonNullable<SharedProgram['attributes']>;

const MODELS: Readonly<Record<string, string>> = { original: 'Original IIe', enhanced: 'Enhanced IIe' };
const SYSTEMS: Readonly<Record<string, string>> = { dos33: 'DOS 3.3', prodos: 'ProDOS', none: 'No DOS' };

/** Undefined for a machine with no disk system. */
export function systemOf(attributes: Attributes): DiskSystem | undefined {
  if (attributes['no-dos'] !== undefined) return undefined;
  return attributes.dos === 'prodos' ? 'prodos' : 'dos33';
}

export function withSystem({ dos: _, 'no-dos': __, ...others }: Attributes, system: string): Attributes {
  return { ...others, ...(system === 'prodos' && { dos: system }), ...(system === 'none' && { 'no-dos': '' }) };
}

export function withModel({ model: _, ...others }: Attributes, model: string): Attributes {
  return { ...others, ...(model === 'enhanced' && { model }) };
}

/** What a new program takes over from the one before, so that the disk in the drive stays there. */
export function machineOf(attributes: Attributes): Attributes {
  return withModel(withSystem({}, systemOf(attributes) ?? 'dos33'), attributes.model ?? 'original');
}

export function renderMachineChoice(attributes: Attributes, change: (attributes: Attributes) => void): TemplateResult {
  const select = (label: string, names: typeof MODELS, chosen: string, changed: typeof withModel): TemplateResult => {
    const choose = (event: Event): void => change(changed(attributes, (event.target as HTMLSelectElement).value));
    return html`<select aria-label=${label} title=${label} @change=${choose}>${Object.entries(names).map(
      ([value, name]) => html`<option value=${value} .selected=${live(value === chosen)}>${name}</option>`,
    )}</select>`;
  };
  return html`${select('Model', MODELS, attributes.model === 'enhanced' ? 'enhanced' : 'original', withModel)}
${select('Disk system', SYSTEMS, systemOf(attributes) ?? 'none', withSystem)}`;
}
