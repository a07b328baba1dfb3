// The text of docs/entry-points.md. `npm run docs:entry-points` writes it, and a test fails when it is stale.
import { hex } from '../../emulator/firmware/characters.ts';
import { ENTRY_POINTS, type EntryPointInfo } from '../../emulator/index.ts';

const INTRODUCTION = `# Entry points

The emulator has no ROM code. When the 6502 reaches one of these addresses, a TypeScript routine runs in its place and
returns as an RTS would. Any other ROM address stops the machine with a message that names it. Characters have bit 7 set.

This page is written from the tables in the code by \`npm run docs:entry-points\`.
`;

/** Each section runs from its address up to the next one's. */
const SECTIONS = [
  { title: 'In RAM: Applesoft and DOS', from: 0 },
  { title: 'Cards', from: 0xc000 },
  { title: 'Applesoft', from: 0xd000 },
  { title: 'Monitor', from: 0xf800 },
];

function row({ address, name, summary }: EntryPointInfo): string {
  const call = address < 0x8000 ? address : address - 0x10000;
  return `| $${hex(address, 4)} | ${call} | ${name} | ${summary.replace(/[|<*]/g, '\\$&')} |`;
}

export function entryPointsPage(): string {
  const sections = SECTIONS.map(({ title, from }, index) => {
    const end = SECTIONS[index + 1]?.from ?? 0x10000;
    const rows = ENTRY_POINTS.filter(({ address }) => address >= from && address < end).map(row);
    return [`## ${title}`, '', '| address | CALL | name | what it does |', '| --- | --- | --- | --- |', ...rows, ''];
  });
  return [INTRODUCTION, ...sections.flat()].join('\n');
}
