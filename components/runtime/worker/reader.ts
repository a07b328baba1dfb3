// The whole text reader. It is in the worker because it needs the parser.
import { type Pasted, readPaste } from '../../../emulator/session/paste.ts';
import { readText } from '../../../emulator/source/read-text.ts';
import type { Reading, ReadRequest } from '../protocol.ts';

function orWhyNot<Result>(read: () => Result): Result | string {
  try {
    return read();
  } catch (error) {
    return (error as Error).message;
  }
}

export const part = ({ text, pasted }: ReadRequest): Reading => {
  if (!pasted) return orWhyNot(() => readText(text));
  const readFor = (atEmptyPrompt: boolean): Pasted | string => orWhyNot(() => readPaste(text, atEmptyPrompt));
  return { type: 'paste', atEmptyPrompt: readFor(true), elsewhere: readFor(false) };
};
