export { Dos } from './dos.ts';
export { DOS_ENTRIES } from './entries.ts';
