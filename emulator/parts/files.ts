import { FILE_ENTRIES } from '../dos/file-entries.ts';
import { FILE_HANDLERS } from '../dos/file-handlers.ts';
import type { Part } from './part.ts';

export const part: Part = ({ machine }, dos) => {
  if (!dos) return;
  dos.files = FILE_HANDLERS;
  machine.provide(FILE_ENTRIES, dos);
};
