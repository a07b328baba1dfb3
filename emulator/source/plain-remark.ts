import { scanTokens } from '../applesoft/tokenizer.ts';
import { asTyped } from './as-typed.ts';
import { missingCharacter, nearestAscii } from './characters.ts';

/** Replaces the characters that the machine lacks in the line's remark, where they change nothing that it does. */
export function withPlainRemark(text: string): string {
  const remark = missingCharacter(text) && scanTokens(asTyped(text)).find(({ context }) => context === 'remark');
  return remark ? text.slice(0, remark.start) + nearestAscii(text.slice(remark.start)) : text;
}
