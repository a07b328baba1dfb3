import type { Extension } from '@codemirror/state';
import { activateHover, type EditorView, hoverTooltip, keymap, type Tooltip } from '@codemirror/view';
import { spansOf } from './colours.ts';
import { element } from './dom.ts';
import type { AddressHelp, KeywordHelp, Reference } from './reference.ts';

/** The text just before an address, as in `POKE -` or `PEEK(`. */
export const BEFORE_ADDRESS = /(PEEK(?= *\()|POKE|CALL|WAIT) *\(? *(-?) *$/i;

export function helpCard(reference: Reference, help: KeywordHelp | AddressHelp): HTMLElement {
  const heading = 'syntax' in help ? help.syntax : `${help.value}: ${help.name}`;
  const link = reference.link('Read in the manual', help.url);
  return element('div', 'cm-help', element('code', 'cm-help-heading', heading), element('div', '', help.summary), link);
}

/** Whether the address is one to use after `keyword`. WAIT reads, as PEEK does. */
export const suits = (address: AddressHelp, keyword: string): boolean =>
  address.use.includes(keyword.toUpperCase().replace('WAIT', 'PEEK'));

function findAddress(addresses: readonly AddressHelp[], before: string, digits: string): AddressHelp | undefined {
  const [, keyword, sign] = BEFORE_ADDRESS.exec(before) ?? [];
  if (!keyword) return undefined;
  const value = Number(sign + digits.replaceAll(' ', ''));
  const matching = addresses.filter((address) => (address.value - value) % 0x10000 === 0);
  return matching.find((address) => suits(address, keyword)) ?? matching[0];
}

async function helpAt(reference: Reference, view: EditorView, position: number, side: number): Promise<Tooltip | null> {
  const { from, text } = view.state.doc.lineAt(position);
  const column = position - from - (side < 0 ? 1 : 0);
  const span = spansOf(text).find(({ start, end }) => start <= column && column < end);
  if (!span) return null;
  const { keywords, addresses } = await reference.entries;
  const { start, end, keyword, kind } = span;
  const address = kind === 'number' ? findAddress(addresses, text.slice(0, start), text.slice(start, end)) : undefined;
  const help = keyword ? keywords[keyword] : address;
  return help ? { pos: from + start, end: from + end, create: () => ({ dom: helpCard(reference, help) }) } : null;
}

/** Waits for the entries first, since the editor drops a hover that is still pending at its next update. */
function helpAtCaret(reference: Reference, view: EditorView): boolean {
  reference.entries.then(() => {
    const { head } = view.state.selection.main;
    activateHover(view, head, /[\w(]/.test(view.state.sliceDoc(head, head + 1)) ? 1 : -1);
  });
  return true;
}

/** The manual's entry for the keyword or address under the pointer or, with F1, at the caret. */
export function help(reference: Reference): Extension {
  return [
    hoverTooltip((view, position, side) => helpAt(reference, view, position, side), { hideOnChange: true }),
    keymap.of([{ key: 'F1', run: (view) => helpAtCaret(reference, view) }]),
  ];
}
