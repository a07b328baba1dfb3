// All that DOS's hooks ask of the code that works on files.
import { catalog, deleteFile, lock, rename, unlock, verify } from './commands/catalog.ts';
import type { Handler } from './commands/command.ts';
import { bload, brun, bsave, chain, init, load, run, save } from './commands/load-save.ts';
import { append, closeText, exec, maxFiles, openText, position, read, write } from './commands/text.ts';
import { abandonFiles } from './open-files.ts';
import { printToFile, readFromFile, takeFromExec } from './text-streams.ts';

const commands = {
  INIT: init,
  LOAD: load,
  SAVE: save,
  RUN: run,
  CHAIN: chain,
  DELETE: deleteFile,
  LOCK: lock,
  UNLOCK: unlock,
  CLOSE: closeText,
  READ: read,
  EXEC: exec,
  WRITE: write,
  POSITION: position,
  OPEN: openText,
  APPEND: append,
  RENAME: rename,
  CATALOG: catalog,
  MAXFILES: maxFiles,
  BSAVE: bsave,
  BLOAD: bload,
  BRUN: brun,
  VERIFY: verify,
} satisfies Record<string, Handler>;

export const FILE_HANDLERS = { commands, abandonFiles, printToFile, readFromFile, takeFromExec };

export type FileHandlers = typeof FILE_HANDLERS;
export type FileCommandName = keyof typeof commands;
