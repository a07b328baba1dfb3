import { type Pasted, readPaste } from '../../emulator/session/paste.ts';
import type { Command } from './protocol.ts';

export { readText } from '../../emulator/source/read-text.ts';

function tryPaste(text: string, atEmptyPrompt: boolean): Pasted | string {
  try {
    return readPaste(text, atEmptyPrompt);
  } catch (error) {
    return (error as Error).message;
  }
}

export function pasteCommand(text: string): Command {
  return { type: 'paste', atEmptyPrompt: tryPaste(text, true), elsewhere: tryPaste(text, false) };
}
